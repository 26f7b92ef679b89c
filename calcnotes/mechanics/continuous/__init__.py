"""A beam on several supports: its solution, and the envelopes of its loads."""
