"""DM96: the ceiling on a column's axial force."""

from calcnotes.checks.core.check import Check
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.slenderness.axes import Column
from calcnotes.checks.sections.slenderness.limits import total_steel
from calcnotes.codes.rules.older_materials import CentredCompressionRules
from calcnotes.model.forces import Combination
from calcnotes.quantities.bending import Bending
from calcnotes.quantities.older import Older as q
from calcnotes.trace.expression import Expr
from calcnotes.trace.formula import Ratio, formula

_REF = "compression.limit"


@formula(Bending.N_Rd, _REF, "Resistenza a compressione centrata, con $gamma_c$ maggiorato")
def greatest_axial_force(k: Ratio) -> Expr:
    return q.A_c * q.f_cd / k + Bending.A_s_tot * q.f_yd


def verify(t: Sheet, subject: Column, forces: Combination) -> None:
    t.given(q.N_Ed, forces.N, "Massima compressione")
    total_steel(t, subject)
    increase = t.code.rules(CentredCompressionRules).gamma_c_increase
    t.compare(t[q.N_Ed], t.calc(greatest_axial_force, k=increase), "Compressione", _REF)


def most_compressed(subject: Column) -> list[Combination]:
    compressed = [each for each in subject.strength_combinations if each.N > 0]
    return [max(compressed, key=lambda each: each.N)] if compressed else []


AXIAL_LIMIT = Check(
    id="sforzo_normale_massimo",
    title="Limite dello sforzo normale",
    kinds=("pilastro",),
    rules=CentredCompressionRules,
    order=103,
    run=verify,
    combinations=most_compressed,
    values=(q.N_Ed, Bending.N_Rd),
)
CHECKS = (AXIAL_LIMIT,)
