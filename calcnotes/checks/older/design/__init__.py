"""Designs under ENV1992, DM96 and allowable stresses."""
