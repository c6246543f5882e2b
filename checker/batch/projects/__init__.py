"""Checking a pile of project files."""
