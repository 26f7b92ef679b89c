"""Design values of the materials."""
