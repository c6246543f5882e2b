"""Sources that the wildfire guide leaves to a specialist: pool fires, stored goods, a blast."""
