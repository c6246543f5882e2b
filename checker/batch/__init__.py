"""Checking many projects, and the workers that screening uses too."""
