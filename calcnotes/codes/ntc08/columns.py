from calcnotes.codes.ntc18 import columns as ntc18
from calcnotes.codes.rules.columns import ColumnRules

RULES = ColumnRules(
    eccentricity_depth_divisor=20,
    slenderness_limit="end_moments",
    slenderness_factor=15.4,
    stiffness="concrete",
    clauses={
        "eccentricity": "4.1.2.1.2.4",
        "slenderness": "4.1.2.1.7",
        "imperfection": "4.1.2.1.7",
        "second_order": "4.1.2.1.7",
        "magnification": "EC2 §5.8.7",
        "one_plane": "EC2 §5.8.9",
    },
    symbols=ntc18.RULES.symbols,
)
