"""The project, the result, and the vocabulary that names their keys in French."""
