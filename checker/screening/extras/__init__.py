"""What each optional layer adds to a screening."""
