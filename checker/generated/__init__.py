"""Files derived from the models and the rules. `python -m checker.generated` rewrites them."""
