from calcnotes.codes.ntc18 import slabs as ntc18
from calcnotes.codes.rules.slabs import SlabRules

RULES = SlabRules(
    main_pitch=ntc18.RULES.main_pitch,
    transverse_pitch=ntc18.RULES.transverse_pitch,
    ribs="monolithic",
    clauses={"bars": "9.3.1.1", "ribs": "5.3.1"},
)
