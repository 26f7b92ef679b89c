"""The machinery: the sheet, the check, its outcome, and the catalogue that finds them."""
