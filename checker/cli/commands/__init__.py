"""One module per command. Each imports the product inside its function, so help stays quick."""
