"""The search for the lightest actions under which the building bears the heat."""
