"""Reading GIS files and bringing them to true metres."""
