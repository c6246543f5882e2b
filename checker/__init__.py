"""Lisière checks buildings exposed to wildfire in France."""
