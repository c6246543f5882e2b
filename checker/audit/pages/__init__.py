"""Whether one PDF shows exactly the pages of another."""
