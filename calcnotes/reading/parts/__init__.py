"""The keys that several kinds of element share."""
