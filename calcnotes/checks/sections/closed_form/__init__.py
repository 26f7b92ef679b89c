"""Closed forms for a rectangle, printed beside the solver."""
