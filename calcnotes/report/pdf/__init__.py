"""HTML as PDF/A."""
