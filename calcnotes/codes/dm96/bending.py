from calcnotes.codes.ntc18 import bending as ntc18
from calcnotes.codes.rules.bending import BendingRules
from calcnotes.codes.rules.older_materials import cited_as
from calcnotes.quantities.common import Common

RULES = BendingRules(
    clauses=cited_as("DM96", ntc18.RULES), symbols={Common.N_Ed: "N_Sd", Common.M_Ed: "M_Sd"}
)
