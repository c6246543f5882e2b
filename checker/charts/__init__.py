"""Charts for the calculations: laid out once, then written as SVG, PDF or PNG."""
