"""A beam's depth and bars under TA, by the r method."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.design import formulas, rows
from calcnotes.checks.elements.design.beam import (
    FACES,
    cases,
    deep_enough,
    describe_bars,
    with_rows,
)
from calcnotes.checks.elements.design.beam_needs import Bending, moment_about_steel
from calcnotes.checks.elements.design.search import Proposal, Shortfall, search
from calcnotes.checks.older.allowable import limits
from calcnotes.checks.older.allowable.stresses import Member
from calcnotes.checks.sections.durability.cover import CLEAR_SPACING
from calcnotes.checks.sections.shear.longitudinal import SHEAR_BARS
from calcnotes.checks.sections.torsion.combined import COMBINED_TORSION
from calcnotes.model.design import BarDesign
from calcnotes.model.project import SectionMember
from calcnotes.quantities.design import Design as q
from calcnotes.quantities.service import Service
from calcnotes.trace.expression import Expr, maximum, sqrt
from calcnotes.trace.formula import NO_CLAUSE, Formula, Ratio, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.units import mm
from calcnotes.trace.values import Value

_GROWTH = 1.01  # enough to move on to the next layout

balanced_axis = Formula(
    q.xi,
    Service.sigma_c_lim / (Service.sigma_c_lim + q.sigma_s_amm / Service.n),
    NO_CLAUSE,
    "Asse neutro relativo, con i due materiali alla tensione ammissibile",
)
single_coefficient = Formula(
    q.r, sqrt(2 / (q.xi * (1 - q.xi / 3) * Service.sigma_c_lim)), NO_CLAUSE
)
compression_rate = Formula(q.s_prime, maximum((q.xi - q.c / q.d) / (1 - q.xi), 0), NO_CLAUSE)


@formula(q.zeta, NO_CLAUSE)
def relative_lever_arm(s: Ratio) -> Expr:
    return (1 - q.xi / 3) * (1 - s * q.u) + s * q.u * (1 - q.c / q.d)


@formula(q.r_prime, NO_CLAUSE)
def double_coefficient(s: Ratio) -> Expr:
    return sqrt(2 * (1 - s * q.u) / (q.xi * q.zeta * Service.sigma_c_lim))


tension_steel = Formula(
    q.A_s_nec,
    q.M_s / (0.9 * q.d * q.sigma_s_amm),
    NO_CLAUSE,
    "Armatura tesa necessaria, con braccio 0,9 $d$",
)
tension_steel_with_axial = Formula(
    q.A_s_nec,
    maximum((q.M_s / (0.9 * q.d) - q.N_Ed) / q.sigma_s_amm, 0),
    NO_CLAUSE,
    tension_steel.description,
)


def design_beam(t: Sheet, subject: Member, design: BarDesign) -> Proposal | None:
    if design.compression_share:
        t.given(q.u, design.compression_share, origin=Origin.DESIGNER)
    if design.deepest_axis:
        t.choice("L'asse neutro segue dalle tensioni ammissibili: «xi_max» non ha effetto.")
    proposal = None
    for member in deep_enough(subject, design, partial(_depth_lacking, t, subject, design)):
        proposal = search(subject, _Attempts(t, subject, member, design)) or proposal
        if proposal and proposal.is_sound:
            break
    if proposal:
        _explain(t, subject, proposal.member, design)
    return proposal


def _needed_depth(t: Sheet, member: SectionMember, case: Bending, design: BarDesign) -> float:
    if moment_about_steel(t, case) <= 0:
        return 0.0
    size = design.size
    if size and size.r:
        r = t.given(q.r, size.r, "Coefficiente di progetto", origin=Origin.DESIGNER)
    else:
        limits.concrete_limit(t, member, is_sagging=case.is_sagging)
        t.calc(balanced_axis)
        r = t.calc(single_coefficient)
        if case.compression_share and (rate := t.calc(compression_rate)) * t[q.u] < 1:
            t.calc(relative_lever_arm, s=rate)
            r = t.calc(double_coefficient, s=rate)
    if size and size.most_steel_ratio:
        t.given(q.rho_max, size.most_steel_ratio, origin=Origin.DESIGNER)
        r = max(r, t.calc(formulas.steel_coefficient, f_yd=t[q.sigma_s_amm]))
    return t.calc(formulas.needed_depth, r=r)


def _needed_steel(t: Sheet, case: Bending) -> Value:
    """After `moment_about_steel`."""
    return t.calc(tension_steel_with_axial if case.forces.N else tension_steel)


def _depth_lacking(t: Sheet, subject: Member, design: BarDesign, case: Bending) -> float:
    trial, member = t.branch(), replace(subject.member, section=case.section)
    return _needed_depth(trial, member, case, design) - trial[q.d]


def _needs(t: Sheet, subject: Member, member: SectionMember) -> list[float]:
    """At the bottom and at the top."""
    needs = [0.0, 0.0]
    for case in cases(subject, member):
        moment_about_steel(trial := t.branch(), case)
        area, face = _needed_steel(trial, case), int(not case.is_sagging)
        needs[face] = max(needs[face], area)
        needs[1 - face] = max(needs[1 - face], case.compression_share * area)
    return needs


class _Attempts:
    """The estimate first; then more bars on the face whose material is overstressed."""

    def __init__(self, t: Sheet, subject: Member, member: SectionMember, design: BarDesign) -> None:
        self._bare, self._diameters = member, design.diameters
        self._areas = _needs(t, subject, member)
        self._last, self._limits = member, rows.limits_of(t, member.section)

    def next(self, shortfalls: Sequence[Shortfall]) -> SectionMember | None:
        placed = (self._last.reinforcement.bottom, self._last.reinforcement.top)
        crowded = [each for each in shortfalls if each.check.id == CLEAR_SPACING.id]
        faces = {face for each in shortfalls for face in self._faces_to_grow(each)}
        if crowded:
            self._limits, faces = rows.roomier(self._limits, crowded[0].outcome), set()
        for face in faces:
            self._areas[face] = _GROWTH * rows.rows_area(placed[face])
        member = with_rows(self._bare, self._areas, self._diameters, self._limits)
        if member is None or (member.reinforcement.bottom, member.reinforcement.top) == placed:
            return None
        self._last = member
        return member

    def _faces_to_grow(self, shortfall: Shortfall) -> tuple[int, ...]:
        name, outcome = shortfall.check.id, shortfall.outcome
        if not shortfall.is_binding and name not in (SHEAR_BARS.id, COMBINED_TORSION.id):
            return ()
        forces, values = outcome.combination, outcome.known
        if not (forces and forces.M) or forces.Mz:
            return (0, 1)
        stretched = int(forces.M < 0)
        if Service.sigma_c_lim in values and values[q.sigma_s] <= values[Service.sigma_s_lim]:
            # Compression steel relieves the concrete best, until it matches the tension steel.
            areas = self._areas
            return (1 - stretched,) if areas[1 - stretched] < areas[stretched] else (0, 1)
        return (0, 1) if forces.N < 0 else (stretched,)


def _explain(t: Sheet, subject: Member, member: SectionMember, design: BarDesign) -> None:
    bare = replace(member, reinforcement=subject.member.reinforcement)  # as it was sized
    found = cases(subject, bare)
    for is_sagging in (True, False):
        of_sign = [each for each in found if each.is_sagging == is_sagging]
        if not of_sign:
            continue
        case = max(of_sign, key=lambda each: moment_about_steel(t.branch(), each))
        face = FACES[not is_sagging]
        t.heading("Lembo {face} teso: combinazione {name}", face=face, name=case.forces.name)
        if _needed_depth(t, member, case, design) > t[q.d] and not design.size:
            t.choice(
                "Poiché $d$ < $d_nec$, può occorrere altra armatura per contenere la tensione nel "
                "calcestruzzo."
            )
        _needed_steel(t, case)
    if design.size:
        t.choice(
            "Si adotta {h=}: è la minima altezza, a partire da quella data e per multipli di "
            "{step}, che dà $d$ ≥ $d_nec$ e ammette un'armatura.",
            h=t.alias(q.h, q.h.of(member.section.height)),
            step=Value(design.size.step, "", mm),
        )
    describe_bars(t, member, _needs(t, subject, bare))
