"""Transient heat transfer through layers, in one dimension. Pure NumPy; knows no rule."""
