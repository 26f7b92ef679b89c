from dataclasses import replace

from calcnotes.codes.ntc18 import cracking as ntc18
from calcnotes.quantities.cracking import Cracking

RULES = replace(
    ntc18.RULES,
    method="greatest_spacing",
    clauses={
        **dict.fromkeys(("limit", "formation", "check"), "4.1.2.2.4"),
        **dict.fromkeys(("width", "tables"), "Circ. 2009 §C4.1.2.2.4"),
    },
    symbols={Cracking.w_k: "w_d", Cracking.s_r_max: "Δ_smax"},
)
