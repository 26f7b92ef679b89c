"""Span-to-depth limits and long-term deflection."""
