"""The report as numbered sections of items, in no format."""
