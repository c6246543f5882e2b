"""The workspace of a bureau de contrôle: a whole project, its files and its variants."""
