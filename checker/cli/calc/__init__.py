"""The stand-alone calculations of `lisiere calc`."""
