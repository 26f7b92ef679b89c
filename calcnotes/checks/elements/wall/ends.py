"""The confined ends of a wall's dissipative zone."""

from dataclasses import replace
from functools import partial
from itertools import pairwise

from calcnotes.checks.actions import behaviour
from calcnotes.checks.core.check import Check, NotRun, Subject
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.seismic import column_detailing, confinement
from calcnotes.checks.elements.seismic.column_bars import compare_bar_pitch, compare_steel_ratio
from calcnotes.checks.elements.seismic.hoops import compare_hoops
from calcnotes.checks.elements.seismic.limits import axial_level
from calcnotes.checks.elements.wall.amplification import base_moments, ultimate_state
from calcnotes.checks.elements.wall.end_zone import end_cage
from calcnotes.checks.sections.geometry.cage import Cage
from calcnotes.codes.rules.seismic import SeismicRules
from calcnotes.model.forces import Combination
from calcnotes.model.walls import Wall, level_of
from calcnotes.quantities.wall import Wall as q
from calcnotes.trace.expression import maximum
from calcnotes.trace.formula import Formula
from calcnotes.trace.items import Origin

_REF, _LENGTH = "seismic.wall_steel", "seismic.wall_end_length"

least_confined_length = Formula(q.l_c_min, maximum(0.2 * q.l_w, 1.5 * q.b_w), _LENGTH)
end_ratio = Formula(
    q.rho, q.A_s_c / (q.l_c * q.b_w), _REF, "Rapporto geometrico nella zona confinata"
)
reduced_behaviour_factor = Formula(
    q.q_0_r, maximum(q.q_0 * (q.M_Ed / q.M_Rd), 1), "seismic.wall_ductility"
)
web_mechanical_ratio = Formula(q.omega_v, q.rho_v * (q.f_yd / q.f_cd), _REF)
axial_level_with_web = Formula(q.nu_w, q.nu_d + q.omega_v, _REF)


def verify_bars(t: Sheet, subject: Subject[Wall], _: None) -> None:
    wall = subject.member
    length = t.calc(least_confined_length)
    if wall.steel.end.length:
        length = t.given(q.l_c, wall.steel.end.length)
        t.compare(t[q.l_c_min], length, "Lunghezza della zona confinata", _LENGTH)
    else:
        t.choice("La zona confinata non è data: si assume lunga quanto il minimo.")
    rows = [each for each in wall.layers if each.z - wall.section.bottom <= length]
    t.given(q.A_s_c, sum(each.area for each in rows), origin=Origin.GEOMETRY)
    t.calc(end_ratio, l_c=length)
    compare_steel_ratio(t, _REF)
    if rows:
        head = [b.y - a.y for a, b in pairwise(rows[0].bars)]
        compare_bar_pitch(t, max(head + [b.z - a.z for a, b in pairwise(rows)]), _REF)


def _cage(t: Sheet, subject: Subject[Wall]) -> Cage:
    cage = subject.memo(_cage_of)
    t.given(q.phi_w, cage.diameter, "Diametro di staffe e legature delle estremità")
    t.given(q.s, cage.pitch)
    t.alias(q.b_col, t[q.b_w])
    return cage


def _cage_of(subject: Subject[Wall]) -> Cage:
    return end_cage(subject.member)


def verify_hoops(t: Sheet, subject: Subject[Wall], _: None) -> None:
    rules, cage = behaviour.class_rules(subject).wall_hoops, _cage(t, subject)
    compare_hoops(t, rules, cage, _REF)
    confinement.compare_least_hoops(t, rules, cage, _REF, is_base=True)


def verify_ductility(t: Sheet, subject: Subject[Wall], forces: Combination | None) -> None:
    base, cage = behaviour.required(forces), _cage(t, subject)
    confinement.structure_factors(t, behaviour.class_rules(subject))
    state = ultimate_state(subject, base)
    if state is None or state.moment <= 0:
        raise NotRun("Lo sforzo normale esaurisce la resistenza della sezione.")
    base_moments(t, base, state)
    axial_level(t, base, _REF)
    t.calc(web_mechanical_ratio)
    axial = t.calc(axial_level_with_web)
    reduced = t.calc(reduced_behaviour_factor)
    confinement.compare_confinement(t, subject, cage, reduced, axial, _REF)


def _once_in_critical_zone(subject: Subject[Wall]) -> list[None]:
    wanted = behaviour.once_if_dissipative(subject)
    return wanted if wanted and subject.member.stretch[0] <= subject.data[q.h_cr] else []


def _at_base(subject: Subject[Wall]) -> list[Combination | None]:
    if not (subject.code.rules(SeismicRules).checks_ductility and subject.member.includes_base):
        return []
    return [each for each in behaviour.seismic_or_missing(subject) if not (each and level_of(each))]


_rule = partial(Check, kinds=("parete",), rules=SeismicRules, combinations=_once_in_critical_zone)
DUCTILITY = replace(
    column_detailing.DUCTILITY,
    kinds=("parete",),
    run=verify_ductility,
    combinations=_at_base,
    columns=(q.nu_d, q.mu_varphi, q.omega_req, q.omega_eff),
)
END_BARS = _rule(
    id="dettagli_estremita_barre",
    title="Zone confinate: lunghezza e barre verticali",
    order=640,
    run=verify_bars,
    values=(q.l_c, q.l_c_min, q.rho),
)
END_HOOPS = _rule(
    id="dettagli_estremita_staffe",
    title="Zone confinate: staffe e legature",
    order=645,
    run=verify_hoops,
    values=(q.s, q.s_max, q.i_v, q.omega_wd),
)
CHECKS = (DUCTILITY, END_BARS, END_HOOPS)
