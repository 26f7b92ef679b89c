"""Members of earthquake-resistant frames, and what they share with walls."""
