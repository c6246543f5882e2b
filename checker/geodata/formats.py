"""The file names that stand for GIS data. Importing this module loads no GIS library."""

GEOJSON_SUFFIXES = (".geojson", ".json", ".geojsonl", ".geojsons", ".ndjson", ".jsonl")
LAYER_SUFFIXES = (*GEOJSON_SUFFIXES, ".gz", ".gpkg", ".shp", ".zip", ".kml", ".kmz", ".dxf")
TERRAIN_SUFFIXES = (".tif", ".tiff", ".asc")
