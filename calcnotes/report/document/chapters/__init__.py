"""The chapters of the document, as format-neutral items."""
