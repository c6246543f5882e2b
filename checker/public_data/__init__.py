"""Starting a project from public data: buildings, vegetation, zoning and water points."""
