"""Shear at the surface between concretes cast at different times."""
