"""Service combinations, the elastic section on a sheet, and the limits on stress."""
