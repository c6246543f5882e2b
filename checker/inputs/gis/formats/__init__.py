"""One reader for each GIS format."""
