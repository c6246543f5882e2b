"""XLSX, ODS and CSV files: whole projects, and the tables that a project names."""
