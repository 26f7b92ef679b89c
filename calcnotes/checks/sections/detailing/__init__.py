"""Minimum and maximum steel, and spacing."""
