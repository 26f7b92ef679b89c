"""Checks of one cross-section under today's codes."""
