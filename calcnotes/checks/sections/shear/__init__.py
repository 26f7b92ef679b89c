"""Resistance to shear."""
