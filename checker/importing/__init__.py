"""Starting a project from public data, and writing results back for a GIS."""
