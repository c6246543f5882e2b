"""An architect's DXF drawing."""
