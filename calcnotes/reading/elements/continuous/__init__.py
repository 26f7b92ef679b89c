"""The keys of a continuous beam or floor."""
