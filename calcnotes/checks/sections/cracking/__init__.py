"""Crack formation, crack width and the rules that control it."""
