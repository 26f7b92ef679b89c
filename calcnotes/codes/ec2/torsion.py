from calcnotes.codes.rules.torsion import TorsionRules

RULES = TorsionRules(
    hollow_wall_is_actual=False,
    limits_spacing=True,
    spares_uncracked=True,
    clauses={"uncracked": "6.3.2(5)", "truss": "6.3.2", "combined": "6.3.2", "spacing": "9.2.3"},
    symbols={"T_Rcd": "T_Rd_max", "T_Rsd": "T_Rd_s", "T_Rld": "T_Rd_l"},
)
