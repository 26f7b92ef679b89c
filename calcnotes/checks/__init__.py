"""Formulas and the order they are applied in. Each folder builds only on those before it:

`core`, `actions`, `sections`, `elements`, `requirements`, `older`.
"""
