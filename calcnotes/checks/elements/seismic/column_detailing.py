"""Size, bars and hoops of a dissipative column, and the ductility of its base."""

import math
from collections.abc import Callable
from functools import partial

from calcnotes.checks.actions import behaviour
from calcnotes.checks.core.check import AnyCheck, Check, NotRun
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.seismic import confinement, hoops
from calcnotes.checks.elements.seismic.column_bars import compare_bar_pitch, compare_steel_ratio
from calcnotes.checks.elements.seismic.column_strength import frame_of
from calcnotes.checks.elements.seismic.limits import axial_level
from calcnotes.checks.elements.seismic.resistance import Section
from calcnotes.checks.sections.detailing.perimeter import widest_pitch
from calcnotes.checks.sections.geometry.cage import (
    Cage,
    bar_diameters,
    hoop_sizes,
    rectangular_cage,
)
from calcnotes.checks.sections.slenderness.limits import total_steel
from calcnotes.codes.rules.seismic import SeismicRules
from calcnotes.model.forces import Combination
from calcnotes.quantities.detailing import Detailing
from calcnotes.quantities.seismic import Seismic as q
from calcnotes.trace.expression import having, maximum, term
from calcnotes.trace.formula import Formula
from calcnotes.trace.items import Origin
from calcnotes.trace.units import mm

_GEOMETRY, _STEEL = "seismic.column_geometry", "seismic.column_steel"

dissipative_length = Formula(q.l_cr, maximum(q.h_c, q.l_p / 6, having(450, mm)), _GEOMETRY)


def _least_side(t: Sheet, subject: Section) -> None:
    section = subject.member.section
    if section.shape not in ("rettangolare", "circolare"):
        raise NotRun("La regola è disponibile per le sezioni rettangolari e circolari piene.")
    side = section.dimensions.get("D") or min(section.width, section.height)
    t.given(q.b_col, side, "Dimensione minima della sezione", origin=Origin.GEOMETRY)


def _cage(subject: Section) -> Cage:
    member = subject.member
    section, stirrups = member.section, member.reinforcement.stirrups
    if not section.is_round:
        return rectangular_cage(section.width, section.height, member.bars, stirrups)
    sizes, (diameter, pitch) = bar_diameters(member.bars), hoop_sizes(stirrups)
    core = 2 * max(math.hypot(bar.y, bar.z) for bar in member.bars) + max(sizes) + diameter
    gross = section.dimensions["D"]
    return Cage(gross, gross, core, core, diameter, pitch, min(sizes), max(sizes), ())


def verify_size(t: Sheet, subject: Section, _: None) -> None:
    _least_side(t, subject)
    t.given(Detailing.b_min, 250, "Dimensione minima ammessa", _GEOMETRY, Origin.CODE)
    t.compare(t[Detailing.b_min], t[q.b_col], "Dimensione minima", _GEOMETRY)


def verify_bars(t: Sheet, subject: Section, _: None) -> None:
    share = term(total_steel(t, subject)) / q.A_c
    t.derive(q.rho, share, "Rapporto geometrico di armatura", _STEEL)
    compare_steel_ratio(t, _STEEL)


def verify_bar_pitch(t: Sheet, subject: Section, _: None) -> None:
    member = subject.member
    bar_diameters(member.bars)
    compare_bar_pitch(t, widest_pitch(member.section, member.bars), _STEEL)


def _may_be_at_base(t: Sheet, subject: Section) -> bool:
    foot = frame_of(subject).foot
    if foot is None:
        t.choice(
            "In mancanza di dati sul «piede», a favore di sicurezza si assume che il pilastro "
            "spicchi dalla fondazione."
        )
    return foot is None or foot.is_terminal


def verify_hoops(t: Sheet, subject: Section, _: None) -> None:
    member, rules = subject.member, behaviour.class_rules(subject).column_hoops
    if not hoops.has_hoops(t, member.reinforcement.stirrups, _STEEL):
        return
    try:
        _least_side(t, subject)
        cage = subject.memo(_cage)
    except NotRun as reason:  # pitch and diameter do not need the cage, and may fail without it
        sizes = bar_diameters(member.bars)
        hoops.compare_pitch(t, rules, min(sizes), _STEEL)
        hoops.compare_diameter(t, rules, max(sizes), _STEEL)
        if not t.has_failed:
            raise
        t.note("Le altre regole non sono verificate. {why}", why=str(reason))
        return
    _state_zone(t, subject, max(cage.width, cage.depth))
    hoops.compare_hoops(t, rules, cage, _STEEL)
    is_base = bool(rules.least_ratio_at_base) and _may_be_at_base(t, subject)
    confinement.compare_least_hoops(t, rules, cage, _STEEL, is_base=is_base)


def _state_zone(t: Sheet, subject: Section, depth: float) -> None:
    extent = "nelle zone dissipative, la cui lunghezza dipende dall'altezza netta"
    if height := frame_of(subject).clear_height:
        t.given(q.h_c, depth, origin=Origin.GEOMETRY)
        t.given(q.l_p, height)
        extent = "su tutta l'altezza, che è minore di tre volte la sezione"
        if height >= 3 * depth:
            t.calc(dissipative_length)
            extent = "per questa lunghezza a ciascun estremo"
    t.note("Le staffe indicate vanno disposte {extent}.", _GEOMETRY, extent=extent)


def verify_ductility(t: Sheet, subject: Section, forces: Combination | None) -> None:
    seismic = behaviour.required(forces)
    _may_be_at_base(t, subject)
    _least_side(t, subject)
    q_0 = confinement.structure_factors(t, behaviour.class_rules(subject))
    axial = axial_level(t, seismic, _STEEL)
    confinement.compare_confinement(t, subject, subject.memo(_cage), q_0, axial, _STEEL)


def _at_base(subject: Section) -> list[Combination | None]:
    wanted = behaviour.seismic_or_missing(subject)
    if not (wanted and subject.code.rules(SeismicRules).checks_ductility):
        return []
    return wanted if _may_be_at_base(subject.data.branch(), subject) else []


_rule: Callable[..., AnyCheck] = partial(
    Check, kinds=("pilastro",), rules=SeismicRules, combinations=behaviour.once_if_dissipative
)
DUCTILITY = _rule(
    id="duttilita",
    title="Duttilità della zona dissipativa di base",
    order=450,
    run=verify_ductility,
    combinations=_at_base,
    values=(q.nu_d, q.mu_varphi, q.omega_wd, q.omega_req, q.omega_eff),
    columns=(q.nu_d, q.omega_req, q.omega_eff),
)
SIZE = _rule(
    id="dettagli_sismici_geometria",
    title="Regole sismiche: dimensioni",
    order=660,
    run=verify_size,
    values=(q.b_col, Detailing.b_min),
)
STEEL = _rule(
    id="dettagli_sismici_armatura",
    title="Regole sismiche: armatura longitudinale",
    order=665,
    run=verify_bars,
    values=(q.rho,),
)
BAR_PITCH = _rule(
    id="dettagli_sismici_interasse",
    title="Regole sismiche: interasse delle barre",
    order=667,
    run=verify_bar_pitch,
    values=(q.i, Detailing.i_max),
)
HOOPS = _rule(
    id="dettagli_sismici_staffe",
    title="Regole sismiche: staffe e legature",
    order=670,
    run=verify_hoops,
    values=(q.s, q.s_max, q.l_cr, q.i_v, q.omega_wd, q.omega_st),
)
DETAILS = (SIZE, STEEL, BAR_PITCH, HOOPS)
CHECKS = (DUCTILITY, *DETAILS)
