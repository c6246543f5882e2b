"""What a screening writes: the rows, their styles in QGIS, and the summary with its maps."""
