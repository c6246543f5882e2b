"""Work on many things at once: a pile of projects, or every building of a layer."""
