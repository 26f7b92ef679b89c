from calcnotes.codes.ntc18 import materials as ntc18
from calcnotes.codes.rules.older_materials import OLDER_SYMBOLS, OlderMaterialRules, cited_as
from calcnotes.quantities.materials import Materials

RULES = OlderMaterialRules(
    E_s=206_000,
    eps_ud=0.010,
    named_by="cube",
    cube_strengths=(15, 55),
    clauses=cited_as("DM96", ntc18.RULES),
    symbols={**OLDER_SYMBOLS, Materials.E_cm: "E_c", Materials.eps_ud: "eps_su"},
)
