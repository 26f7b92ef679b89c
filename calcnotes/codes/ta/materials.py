from calcnotes.codes.rules.older_materials import AllowableStressRules
from calcnotes.quantities.materials import Materials

RULES = AllowableStressRules(
    n=15,
    steel_stresses={"FeB22k": 115, "FeB32k": 155, "FeB38k": 215, "FeB44k": 255},
    cube_strengths=(15, 50),
    clauses=dict.fromkeys(("classes", "cube_strength", "E_cm", "n", "concrete", "steel"), "DM92"),
    symbols={Materials.E_cm: "E_c"},
)
