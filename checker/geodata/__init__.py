"""Reading GIS files and bringing them to true metres. Nothing here knows what a project is."""
