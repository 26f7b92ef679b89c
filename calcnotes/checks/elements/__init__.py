"""Checks and designs of whole members, built on those of their sections."""
