"""Punching of slabs and footings."""
