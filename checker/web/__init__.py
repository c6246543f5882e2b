"""The local web application: the owner's path, the instructor's page and the API."""
