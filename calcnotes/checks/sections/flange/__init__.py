"""Shear between a web and its flanges."""
