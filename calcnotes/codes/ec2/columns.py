from calcnotes.codes.rules.columns import ColumnRules
from calcnotes.quantities.bending import Bending
from calcnotes.quantities.column import Column

RULES = ColumnRules(
    eccentricity_depth_divisor=30,
    slenderness_limit="full",
    slenderness_factor=20,
    stiffness="concrete_and_steel",
    creep=(1 / 0.7 - 1) / 0.2,  # what the code's A = 0,7 for unknown creep stands for
    imperfection_divisor=400,
    imperfection_when_stocky=True,
    clauses={
        "eccentricity": "6.1",
        "slenderness": "5.8.3.1",
        "imperfection": "5.2",
        "second_order": "5.8.7",
        "magnification": "5.8.7",
        "one_plane": "5.8.9",
    },
    symbols={
        Bending.nu_N: "n_Ed",
        Column.phi_ef: "varphi_ef",
        Column.k_A: "A",
        Column.k_B: "B",
        Column.k_C: "C",
    },
)
