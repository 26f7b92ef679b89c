"""Results without a document: JSON, the terminal and spreadsheets."""
