"""Turns a project and its exposures into the flat facts that rules read."""
