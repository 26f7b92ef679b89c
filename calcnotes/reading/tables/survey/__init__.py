"""What python-calamine does not tell: it gives an error as "", and so a formula with no value."""
