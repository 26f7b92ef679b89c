"""The short note: data, verdicts, and the main formulas of the checks that govern."""
