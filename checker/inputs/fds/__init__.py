"""Measured values from the device files of an FDS simulation."""
