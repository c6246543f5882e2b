"""Results as French text for the terminal."""
