"""A section at a direct support: less shear for the stirrups, less width in a flat beam."""

from dataclasses import replace

from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.shear import truss
from calcnotes.checks.sections.shear.web import Beam, Web
from calcnotes.model.forces import Combination, CombinationKind
from calcnotes.model.project import SectionMember
from calcnotes.model.shear import Support
from calcnotes.quantities.shear import Shear as q
from calcnotes.trace.expression import maximum, minimum, sin, term
from calcnotes.trace.formula import NO_CLAUSE, Formula
from calcnotes.trace.items import Origin
from calcnotes.trace.symbols import OWN_RULE

_NEAR, _LINE = "shear.near_load", "shear.line_load"

width_at_column = Formula(q.b_ef, minimum(q.b_w, q.b_c + 3 * q.d), OWN_RULE)
stirrups_in_width = Formula(q.a_sw_ef, q.a_sw * (q.n_ef / q.n_b), OWN_RULE)
near_load_factor = Formula(q.beta, maximum(q.a_v, 0.5 * q.d) / (2 * q.d), _NEAR)
crossing_stirrups = Formula(q.V_Rd_v, 0.75 * q.a_v * q.a_sw * q.f_yd, _NEAR)
inclined_crossing_stirrups = Formula(
    q.V_Rd_v, 0.75 * q.a_v * q.a_sw * q.f_yd * sin(q.alpha), NO_CLAUSE
)
unreduced_limit = Formula(q.V_Rd_0, 0.5 * q.b_w * q.d * q.nu * q.f_cd, _NEAR)
arching_share = Formula(q.Delta_V_F, (1 - q.beta) * q.V_F, _NEAR)


def _column_width(subject: Beam) -> float | None:
    support = subject.option(Support)
    return support.column_width if support else None


def effective_width(t: Sheet, subject: Beam) -> None:
    """For a flat beam on a column, makes `b_w` the effective width. Needs `d`."""
    if width := _column_width(subject):
        t.given(q.b_c, width, "Larghezza del pilastro, centrato sulla trave")
        t.alias(q.b_w, t.calc(width_at_column))


def leg_inset(member: SectionMember) -> float:
    """From the edge to the axis of the outer legs, which hug the largest bars."""
    steel, bar = member.reinforcement, max((bar.diameter or 0.0 for bar in member.bars), default=0)
    return steel.axis_distance(bar) - (bar + steel.stirrup_diameter) / 2


def effective_legs(t: Sheet, subject: Beam, *, has_n_b: bool = False) -> bool:
    """Whether `effective_width` may leave legs out; `a_sw` is then that of the others.

    `has_n_b` tells that the legs are on the sheet even if the stirrups are given by their area.
    """
    member = subject.member
    stirrups, width = member.reinforcement.stirrups, member.section.web_width
    if not stirrups or stirrups.legs == 1 or effective_steel_share(t, subject) == 1:
        return False
    half = width / 2 - leg_inset(member)
    offsets = (half * (2 * leg / (stirrups.legs - 1) - 1) for leg in range(stirrups.legs))
    inside = sum(abs(offset) <= t[q.b_ef] / 2 for offset in offsets)
    t.given(q.n_ef, inside, origin=Origin.GEOMETRY)
    legs = t[q.n_b] if has_n_b or stirrups.diameter else stirrups.legs
    t.alias(q.a_sw, t.calc(stirrups_in_width, n_b=legs))
    return True


def effective_steel_share(t: Sheet, subject: Beam) -> float:
    """The part of the web that `effective_width` has left."""
    width = subject.member.section.web_width
    return min(t[q.b_ef] / width, 1.0) if _column_width(subject) else 1.0


def acting_shear(
    t: Sheet, subject: Beam, forces: Combination, web: Web, *, with_near_load: bool = False
) -> Web:
    """`V_Ed` and, if that is reduced, `V_Ed_0`. Needs `d`."""
    support, shear = subject.option(Support), abs(forces.V)
    line_load = (support and support.line_load) or 0.0
    near = support.near_load if support and with_near_load else None
    if support is None or not (line_load or near) or not _may_reduce(t, support, forces):
        t.given(q.V_Ed, shear, "Taglio di progetto, in valore assoluto")
        return web
    reduced = term(t.given(q.V_Ed_0, shear))
    if line_load:
        t.choice("Con carico distribuito il taglio si valuta a distanza $d$ dal filo.", _LINE)
        load, reach = t.given(q.q, line_load), term(t[q.d])
        if support.to_face:
            reach += t.given(q.x_f, support.to_face)
        reduced -= term(load) * reach
    if near:
        t.given(q.V_F, near.shear)
        t.given(q.a_v, near.distance)
        t.choice(
            "Il carico è applicato all'estradosso e le barre tese sono ancorate oltre l'appoggio.",
            _NEAR,
        )
        t.calc(near_load_factor)
        reduced -= t.calc(arching_share)
    t.derive(q.V_Ed, reduced, "Taglio di progetto, ridotto", _NEAR if near else _LINE)
    return replace(web, is_reduced=True, has_near_load=bool(near))


def _may_reduce(t: Sheet, support: Support, forces: Combination) -> bool:
    if forces.kind is not CombinationKind.ULTIMATE:
        t.choice("Le riduzioni presso l'appoggio si applicano alle sole combinazioni SLU.")
        return False
    near = support.near_load.shear if support.near_load else 0.0
    if (support.line_load or 0.0) * (t[q.d] + support.to_face) + near > abs(forces.V):
        t.choice("I carichi indicati presso l'appoggio superano questo taglio, che non si riduce.")
        return False
    return True


def verify_unreduced_truss(t: Sheet, web: Web) -> None:
    """The conditions that come with a reduced `V_Ed`, on struts and stirrups."""
    if web.is_reduced:
        t.compare(t[q.V_Ed_0], t[q.V_Rcd], "Puntoni, con il taglio non ridotto", truss.REF)
    if web.has_near_load:
        crossing = inclined_crossing_stirrups if web.has_inclined_stirrups else crossing_stirrups
        t.compare(t[q.V_Ed], t.calc(crossing), "Staffe tra carico e appoggio", _NEAR)
        verify_unreduced(t, web, after_truss=True)


def verify_unreduced(t: Sheet, web: Web, *, after_truss: bool = False) -> None:
    """The condition on the concrete alone. A truss has left `nu` on the sheet."""
    if web.is_reduced:
        if not after_truss:
            truss.strut_efficiency(t, _NEAR)
        t.compare(t[q.V_Ed_0], t.calc(unreduced_limit), "Taglio non ridotto", _NEAR)
