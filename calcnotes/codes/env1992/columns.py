from calcnotes.codes.rules.columns import ColumnRules
from calcnotes.quantities.bending import Bending
from calcnotes.quantities.column import Column

RULES = ColumnRules(
    eccentricity_depth_divisor=20,
    slenderness_limit="axial",
    slenderness_factor=15,
    least_slenderness_limit=25,
    stiffness="concrete",
    imperfection_divisor=400,
    clauses={
        **dict.fromkeys(("eccentricity", "slenderness", "imperfection"), "ENV1992"),
        "second_order": "NTC18 §4.1.2.3.9.3",
        "magnification": "EC2 §5.8.7",
        "one_plane": "EC2 §5.8.9",
    },
    symbols={Bending.nu_N: "nu_u", Column.phi_ef: "varphi"},
)
