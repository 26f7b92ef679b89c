"""The analysis of a continuous beam, its proof and its figures."""
