"""Shear across a wall's thickness, as in a slab, and torsion on its two meshes."""

from calcnotes.checks.base import Check, Subject
from calcnotes.checks.bending.capacity import Capacity
from calcnotes.checks.borrowing import outcomes_for
from calcnotes.checks.shear import truss, unreinforced
from calcnotes.checks.sheet import Sheet
from calcnotes.checks.wall.bending import capacity_under, compare_with_resistance, resisting
from calcnotes.checks.wall.envelope import design_moment
from calcnotes.codes.rules.shear import ShearRules
from calcnotes.codes.rules.torsion import TorsionRules
from calcnotes.model.forces import Combination
from calcnotes.model.walls import Wall
from calcnotes.trace.expression import Expr, maximum, minimum, term
from calcnotes.trace.formula import (
    Area,
    AreaPerLength,
    Force,
    Length,
    Moment,
    Ratio,
    Stress,
    formula,
)
from calcnotes.trace.items import Origin
from calcnotes.trace.symbols import OWN_RULE
from calcnotes.trace.units import kN, kNm, mm, mm2, ratio
from calcnotes.trace.values import Value

_TORSION = "torsion.truss"


@formula("t_c", mm, "Spessore della sezione cava equivalente")
def tube_thickness(A_c: Area, l_w: Length, b_w: Length, c: Length) -> Expr:
    return maximum(A_c / (2 * (l_w + b_w)), 2 * c)


@formula("A_k", mm2, "Area racchiusa dalla linea media")
def tube_area(l_w: Length, b_w: Length, t_c: Length) -> Expr:
    return (l_w - t_c) * (b_w - t_c)


@formula("T_Rd", kNm, "Resistenza a torsione di barre orizzontali e puntoni, a 45°")
def twist_resistance(
    A_k: Area, a_sh: AreaPerLength, f_yd: Stress, t_c: Length, nu: Ratio, f_cd: Stress
) -> Expr:
    return A_k * minimum(a_sh * f_yd, t_c * nu * f_cd)


@formula("N_Ed", kN, "Sforzo normale, meno la trazione dovuta alla torsione")
def axial_with_twist(
    N: Force, T_Ed: Moment, l_w: Length, b_w: Length, t_c: Length, A_k: Area
) -> Expr:
    return N - T_Ed * (l_w + b_w - 2 * t_c) / A_k


def verify_shear(t: Sheet, subject: Subject[Wall], forces: Combination) -> None:
    t.note(
        "Nello spessore la parete resiste come una soletta larga $l_w$, senza armatura a taglio.",
        unreinforced.REF,
    )
    t.given("V_Ed", abs(forces.Vy), kN, "Taglio fuori dal piano, in valore assoluto")
    t.given("N_Ed", forces.N, kN, "Sforzo normale concomitante")
    t.derive("d", term(t["b_w"]) - t["c"], mm, "Altezza utile nello spessore")
    t.derive("A_sl", term(t["A_s"]) / 2, mm2, "Barre verticali della faccia tesa")
    t.alias("b_w", t["l_w"])
    resistance = t.alias("V_Rd", unreinforced.concrete_resistance(t))
    t.compare(t["V_Ed"], resistance, "Resistenza a taglio fuori dal piano", unreinforced.REF)


def verify_torsion(t: Sheet, subject: Subject[Wall], forces: Combination) -> None:
    t.note("Le barre orizzontali fanno da staffe, e vanno chiuse alle estremità della parete.")
    _describe_tube(t, forces)
    truss.strut_efficiency(t)
    share = term(t["T_Ed"]) / t.calc(twist_resistance, _TORSION)
    shears = outcomes_for(subject, forces, "taglio_compressione", "taglio_trazione")
    if used := [found.utilisation or 1.0 for _, found in shears]:
        what = "Sfruttamento maggiore tra le verifiche a taglio nel piano"
        share += t.given("eta_V", max(used), ratio, what, origin=Origin.SOLVER)
    t.derive("eta", share, ratio, "Sfruttamento complessivo dell'anima", OWN_RULE)
    t.compare(t["eta"], Value(1.0, "eta_max", ratio), "Anima, per torsione e taglio", OWN_RULE)
    _lessened_axial(t, forces)
    subject.memo(_solve_together)
    moment = design_moment(subject.data.branch(), subject, forces)
    t.given("M_Ed", abs(moment), kNm, "Momento nel piano, dalla verifica a pressoflessione")
    what = "Barre verticali, per torsione e flessione"
    compare_with_resistance(t, resisting(subject, forces), forces, what)


def _describe_tube(t: Sheet, forces: Combination) -> None:
    t.given("T_Ed", abs(forces.T), kNm, "Momento torcente, in valore assoluto")
    t.calc(tube_thickness, _TORSION)
    t.calc(tube_area, _TORSION)


def _lessened_axial(t: Sheet, forces: Combination) -> Value:
    t.given("N", forces.N, kN, "Sforzo normale concomitante")
    return t.calc(axial_with_twist, _TORSION)


def _solve_together(subject: Subject[Wall]) -> None:
    """Many axial forces cost the solver little more than one."""
    asked: dict[Capacity, list[float]] = {}
    for forces in _twisted(subject):
        _describe_tube(t := subject.data.branch(), forces)
        capacity = capacity_under(resisting(subject, forces), forces)
        asked.setdefault(capacity, []).append(_lessened_axial(t, forces))
    for capacity, axial_forces in asked.items():
        capacity.prepare(axial_forces)


def _twisted(subject: Subject[Wall]) -> list[Combination]:
    return [each for each in subject.strength_combinations if each.T]


CHECKS = (
    Check(
        id="taglio_y",
        title="Taglio fuori dal piano",
        kinds=("parete",),
        rules=ShearRules,
        order=250,
        run=verify_shear,
        combinations=lambda subject: [each for each in subject.strength_combinations if each.Vy],
        covers=("Vy",),
        values=("V_Ed", "V_Rd", "V_Rd_c"),
        columns=("V_Ed", "V_Rd"),
    ),
    Check(
        id="torsione",
        title="Torsione",
        kinds=("parete",),
        rules=TorsionRules,
        order=310,
        run=verify_torsion,
        combinations=_twisted,
        covers=("T",),
        values=("T_Ed", "T_Rd", "eta", "M_Ed", "M_Rd"),
        columns=("T_Ed", "T_Rd", "eta", "M_Ed", "M_Rd"),
    ),
)
