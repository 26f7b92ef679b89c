"""Design of a section and its longitudinal bars. What is proposed is then verified in full."""
