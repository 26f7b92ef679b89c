"""Mathematics and tables, laid out in terms that any format can render."""
