"""View factors from flames to small targets. Pure NumPy; knows no rule and no project."""
