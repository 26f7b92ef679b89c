from calcnotes.codes.rules.allowable import AllowableBendingRules
from calcnotes.quantities.bending import Bending
from calcnotes.quantities.common import Common

RULES = AllowableBendingRules(
    clauses=dict.fromkeys(("section", "stresses", "compression"), "DM92"),
    symbols={Common.N_Ed: "N", Common.M_Ed: "M", Common.M_Rd: "M_amm", Bending.N_Rd: "N_amm"},
)
