"""The exposure of every building of a public layer. It never judges conformity."""
