"""From bytes to a tree of texts, each with its place."""
