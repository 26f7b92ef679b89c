"""A pad whose resultant leaves its base has no equilibrium, whatever the soil."""

from calcnotes.checks.base import Check
from calcnotes.checks.punching.zones import Joint
from calcnotes.checks.sheet import Sheet
from calcnotes.codes.code import Rules
from calcnotes.model.forces import Combination, CombinationKind
from calcnotes.trace.expression import Expr
from calcnotes.trace.formula import Force, Length, Ratio, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.symbols import OWN_RULE
from calcnotes.trace.units import kN, kNm, ratio

_UNIT_WEIGHT = 25e-6  # N/mm³
_FAVOURABLE = 0.9  # on a weight that holds a rigid body in place


@formula("N_b", kN, "Forza verticale sul piano di posa")
def base_force(V_Ed: Force, gamma_G: Ratio, G_p: Force) -> Expr:
    return V_Ed + gamma_G * G_p


@formula("M_stab", kNm, "Momento che porta la risultante sul bordo", in_kN_and_m=True)
def holding_moment(N_b: Force, side: Length) -> Expr:
    return N_b * side / 2


def verify(t: Sheet, _: Joint, forces: Combination) -> None:
    t.choice(
        "Condizione necessaria per l'equilibrio, che non sostituisce le verifiche geotecniche: i "
        "momenti si intendono al piano di posa; rinterro e travi di collegamento non sono contati.",
        OWN_RULE,
    )
    t.given("V_Ed", forces.V, kN, "Forza del pilastro, positiva se comprime")
    weight, description = _UNIT_WEIGHT * t["B_y"] * t["B_z"] * t["h"], "Peso del plinto, a 25 kN/m³"
    t.given("G_p", weight, kN, description, origin=Origin.GEOMETRY)
    factor = _FAVOURABLE if forces.kind is CombinationKind.ULTIMATE else 1.0
    t.given("gamma_G", factor, ratio, "Coefficiente del peso favorevole", origin=Origin.CODE)
    if t.calc(base_force) <= 0:
        t.fail("La trazione del pilastro supera il peso del plinto, che si solleva.", OWN_RULE)
        return
    planes = [(forces.M, "y", "z"), (forces.Mz, "z", "y")]
    moment, about, along = max(planes, key=lambda each: abs(each[0]) / t[f"B_{each[2]}"])
    acting = t.given("M_Ed", abs(moment), kNm, f"Momento più gravoso, attorno a {about}")
    holding = t.calc(holding_moment, side=t[f"B_{along}"])
    t.compare(acting, holding, "Ribaltamento del plinto", OWN_RULE)


def _tilting(subject: Joint) -> list[Combination]:
    footing = subject.member.footing
    if not (footing and footing.sides):
        return []
    return [each for each in subject.strength_combinations if each.M or each.Mz or each.V < 0]


CHECKS = (
    Check(
        id="ribaltamento",
        title="Risultante entro la base",
        kinds=("punzonamento",),
        rules=Rules,
        order=280,
        run=verify,
        combinations=_tilting,
        values=("V_Ed", "N_b", "M_Ed", "M_stab"),
        columns=("N_b", "M_Ed", "M_stab"),
    ),
)
