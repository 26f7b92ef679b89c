"""A section at a direct support: less shear for the stirrups, less width in a flat beam."""

from calcnotes.checks.base import Subject
from calcnotes.checks.shear import truss
from calcnotes.checks.sheet import Sheet
from calcnotes.model.forces import Combination, CombinationKind
from calcnotes.model.project import SectionMember
from calcnotes.model.shear import Support
from calcnotes.trace.expression import Expr, maximum, minimum, sin, term
from calcnotes.trace.formula import Angle, AreaPerLength, Force, Length, Ratio, Stress, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.symbols import OWN_RULE
from calcnotes.trace.units import kN, kN_per_m, mm, mm2_per_m, ratio

_NEAR, _LINE = "shear.near_load", "shear.line_load"


@formula("b_ef", mm, "Larghezza efficace sul pilastro, con diffusione di 1,5 $d$ per lato")
def width_at_column(b_w: Length, b_c: Length, d: Length) -> Expr:
    return minimum(b_w, b_c + 3 * d)


@formula("a_sw_ef", mm2_per_m, "Staffe comprese nella larghezza efficace")
def stirrups_in_width(a_sw: AreaPerLength, n_ef: Ratio, n_b: Ratio) -> Expr:
    return a_sw * (n_ef / n_b)


@formula("beta", ratio, "Riduzione del carico vicino all'appoggio")
def near_load_factor(a_v: Length, d: Length) -> Expr:
    return maximum(a_v, 0.5 * d) / (2 * d)


@formula("V_Rd_v", kN, "Resistenza delle staffe nel tratto centrale 0,75 $a_v$")
def crossing_stirrups(a_v: Length, a_sw: AreaPerLength, f_yd: Stress) -> Expr:
    return 0.75 * a_v * a_sw * f_yd


@formula("V_Rd_v", kN, crossing_stirrups.description)
def inclined_crossing_stirrups(
    a_v: Length, a_sw: AreaPerLength, f_yd: Stress, alpha: Angle
) -> Expr:
    return 0.75 * a_v * a_sw * f_yd * sin(alpha)


@formula("V_Rd_0", kN, "Limite del taglio non ridotto")
def unreduced_limit(b_w: Length, d: Length, nu: Ratio, f_cd: Stress) -> Expr:
    return 0.5 * b_w * d * nu * f_cd


@formula("Delta_V_F", kN, "Parte del carico che raggiunge direttamente l'appoggio")
def arching_share(beta: Ratio, V_F: Force) -> Expr:
    return (1 - beta) * V_F


def effective_width(t: Sheet, subject: Subject[SectionMember]) -> None:
    """For a flat beam on a column, makes `b_w` the effective width. Needs `d`."""
    support = subject.option(Support)
    if support and support.column_width:
        t.given("b_c", support.column_width, mm, "Larghezza del pilastro, centrato sulla trave")
        t.alias("b_w", t.calc(width_at_column, OWN_RULE))


def leg_inset(member: SectionMember) -> float:
    """From the edge to the axis of the outer legs, which hug the largest bars."""
    steel, bar = member.reinforcement, max((bar.diameter or 0.0 for bar in member.bars), default=0)
    return steel.axis_distance(bar) - (bar + steel.stirrup_diameter) / 2


def effective_legs(t: Sheet, subject: Subject[SectionMember]) -> None:
    """Leaves in `a_sw` only the legs that lie within the effective width."""
    member = subject.member
    stirrups, width = member.reinforcement.stirrups, member.section.web_width
    if not stirrups or t.values.get("b_ef", width) >= width or stirrups.legs == 1:
        return
    half = width / 2 - leg_inset(member)
    offsets = (half * (2 * leg / (stirrups.legs - 1) - 1) for leg in range(stirrups.legs))
    inside = sum(abs(offset) <= t["b_ef"] / 2 for offset in offsets)
    description = "Bracci nella larghezza efficace, supposti equidistanti"
    t.given("n_ef", inside, ratio, description, origin=Origin.GEOMETRY)
    t.alias("a_sw", t.calc(stirrups_in_width, OWN_RULE, n_b=t.values.get("n_b", stirrups.legs)))


def effective_steel_share(t: Sheet, subject: Subject[SectionMember]) -> float:
    return min(t["b_ef"] / subject.member.section.web_width, 1.0) if "b_ef" in t else 1.0


def acting_shear(
    t: Sheet, subject: Subject[SectionMember], forces: Combination, *, with_near_load: bool = False
) -> None:
    """`V_Ed` and, if that is reduced, `V_Ed_0`. Needs `d`."""
    support, shear = subject.option(Support), abs(forces.V)
    q = (support and support.line_load) or 0.0
    near = support.near_load if support and with_near_load else None
    if support is None or not (q or near) or not _may_reduce(t, support, forces):
        t.given("V_Ed", shear, kN, "Taglio di progetto, in valore assoluto")
        return
    reduced = term(t.given("V_Ed_0", shear, kN, "Taglio all'appoggio, in valore assoluto"))
    if q:
        t.choice("Con carico distribuito il taglio si valuta a distanza $d$ dal filo.", _LINE)
        load, reach = t.given("q", q, kN_per_m, "Carico distribuito di progetto"), term(t["d"])
        if support.to_face:
            reach += t.given("x_f", support.to_face, mm, "Distanza della sezione dal filo")
        reduced -= term(load) * reach
    if near:
        t.given("V_F", near.shear, kN, "Taglio dovuto al carico vicino all'appoggio")
        t.given("a_v", near.distance, mm, "Distanza netta del carico dall'appoggio")
        t.choice(
            "Il carico è applicato all'estradosso e le barre tese sono ancorate oltre l'appoggio.",
            _NEAR,
        )
        t.calc(near_load_factor, _NEAR)
        reduced -= t.calc(arching_share, _NEAR)
    t.derive("V_Ed", reduced, kN, "Taglio di progetto, ridotto", _NEAR if near else _LINE)


def _may_reduce(t: Sheet, support: Support, forces: Combination) -> bool:
    if forces.kind is not CombinationKind.ULTIMATE:
        t.choice("Le riduzioni presso l'appoggio si applicano alle sole combinazioni SLU.")
        return False
    near = support.near_load.shear if support.near_load else 0.0
    if (support.line_load or 0.0) * (t["d"] + support.to_face) + near > abs(forces.V):
        t.choice("I carichi indicati presso l'appoggio superano questo taglio, che non si riduce.")
        return False
    return True


def verify_unreduced(t: Sheet, *, has_truss: bool | None = None) -> None:
    """The conditions that come with a reduced `V_Ed`."""
    if "V_Ed_0" not in t:
        return
    if "V_Rcd" in t if has_truss is None else has_truss:
        t.compare(t["V_Ed_0"], t["V_Rcd"], "Puntoni, con il taglio non ridotto", truss.REF)
        if "beta" not in t:
            return
        crossing = inclined_crossing_stirrups if "alpha" in t else crossing_stirrups
        t.compare(t["V_Ed"], t.calc(crossing, _NEAR), "Staffe tra carico e appoggio", _NEAR)
    elif "nu" not in t:
        truss.strut_efficiency(t, _NEAR)
    t.compare(t["V_Ed_0"], t.calc(unreduced_limit, _NEAR), "Taglio non ridotto", _NEAR)
