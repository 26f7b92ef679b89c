"""Columns: their effective lengths, and the check of slenderness."""
