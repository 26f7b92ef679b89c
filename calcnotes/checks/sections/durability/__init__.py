"""Concrete class, cover, clear spacing, anchorage and laps."""
