"""Rectangular walls loaded in their plane."""
