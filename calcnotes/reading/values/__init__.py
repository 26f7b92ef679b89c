"""Readers of single values and of groups of keys."""
