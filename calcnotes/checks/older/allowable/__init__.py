"""The method of allowable stresses."""
