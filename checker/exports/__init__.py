"""Files for programs: workbooks, GeoPackages and upgraded projects."""
