"""Every quantity that a calculation names: one module a topic, one line a quantity."""
