"""A warehouse fire over time. Oméga 2, part B, sections 5.1.4 to 5.6."""
