"""Columns: design moments, slenderness and shear in both directions."""
