"""What a design chose, and what governs where it could not satisfy the checks."""
