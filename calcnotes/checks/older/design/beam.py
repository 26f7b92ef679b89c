"""A beam's depth and bars under TA, by the r method."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.design import formulas, rows
from calcnotes.checks.elements.design.beam import FACES, cases, describe_bars
from calcnotes.checks.elements.design.beam_needs import Bending, moment_about_steel
from calcnotes.checks.elements.design.search import Proposal, Shortfall, search
from calcnotes.checks.elements.design.sizes import taller
from calcnotes.checks.older.allowable import limits
from calcnotes.checks.older.allowable.stresses import Member
from calcnotes.model.design import BarDesign
from calcnotes.model.layout import LayoutError
from calcnotes.model.project import SectionMember
from calcnotes.quantities.allowable import Allowable as q
from calcnotes.quantities.bending import Bending as BendingTerms
from calcnotes.quantities.by_hand import ByHand
from calcnotes.quantities.deflection import Deflection
from calcnotes.quantities.design import Design
from calcnotes.quantities.seismic import Seismic
from calcnotes.quantities.service import Service
from calcnotes.trace.expression import Expr, maximum, sqrt
from calcnotes.trace.formula import NO_CLAUSE, Formula, Ratio, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.units import mm
from calcnotes.trace.values import Value

_GROWTH = 1.01  # enough to move on to the next layout


balanced_axis = Formula(
    Design.xi_design,
    Service.sigma_c_lim / (Service.sigma_c_lim + q.sigma_s_amm / Service.n),
    NO_CLAUSE,
    "Asse neutro relativo, con i due materiali alla tensione ammissibile",
)
single_coefficient = Formula(
    Design.r,
    sqrt(2 / (Design.xi_design * (1 - Design.xi_design / 3) * Service.sigma_c_lim)),
    NO_CLAUSE,
)
compression_rate = Formula(
    Design.s_prime,
    maximum((Design.xi_design - ByHand.c / q.d) / (1 - Design.xi_design), 0),
    NO_CLAUSE,
)


@formula(Design.zeta, NO_CLAUSE)
def relative_lever_arm(s: Ratio) -> Expr:
    return (1 - Design.xi_design / 3) * (1 - s * Design.u) + s * Design.u * (1 - ByHand.c / q.d)


@formula(Design.r_prime, NO_CLAUSE)
def double_coefficient(s: Ratio) -> Expr:
    return sqrt(2 * (1 - s * Design.u) / (Design.xi_design * Design.zeta * Service.sigma_c_lim))


tension_steel = Formula(
    Deflection.A_s_nec,
    BendingTerms.M_s / (0.9 * q.d * q.sigma_s_amm),
    NO_CLAUSE,
    "Armatura tesa necessaria, con braccio 0,9 $d$",
)
tension_steel_with_axial = Formula(
    Deflection.A_s_nec,
    maximum((BendingTerms.M_s / (0.9 * q.d) - q.N_Ed) / q.sigma_s_amm, 0),
    NO_CLAUSE,
    tension_steel.description,
)


def design_beam(t: Sheet, subject: Member, design: BarDesign) -> Proposal | None:
    if design.compression_share:
        description = "Rapporto minimo tra armatura compressa e tesa"
        t.given(Design.u, design.compression_share, description, origin=Origin.DESIGNER)
    if design.deepest_axis:
        t.choice("L'asse neutro segue dalle tensioni ammissibili: «xi_max» non ha effetto.")
    proposal = None
    for member in _sections(t, subject, design):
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
        r = t.given(Design.r, size.r, "Coefficiente di progetto", origin=Origin.DESIGNER)
    else:
        limits.concrete_limit(t, member, is_sagging=case.is_sagging)
        t.calc(balanced_axis)
        r = t.calc(single_coefficient)
        if Design.u in t and (rate := t.calc(compression_rate)) * t[Design.u] < 1:
            t.calc(relative_lever_arm, s=rate)
            r = t.calc(double_coefficient, s=rate)
    if size and size.most_steel_ratio:
        t.given(
            Seismic.rho_max, size.most_steel_ratio, "Armatura tesa massima", "", Origin.DESIGNER
        )
        r = max(r, t.calc(formulas.steel_coefficient, f_yd=t[q.sigma_s_amm]))
    return t.calc(formulas.needed_depth, r=r)


def _needed_steel(t: Sheet, case: Bending) -> Value:
    """After `moment_about_steel`."""
    return t.calc(tension_steel_with_axial if case.forces.N else tension_steel)


def _sections(t: Sheet, subject: Member, design: BarDesign) -> Iterator[SectionMember]:
    def is_deep_enough(member: SectionMember, case: Bending) -> bool:
        trial = t.branch()
        return _needed_depth(trial, member, case, design) <= trial[q.d]

    sections = taller(subject, design.size) if design.size else (subject.member.section,)
    members = [replace(subject.member, section=each) for each in sections]
    for member in members:
        if member is members[-1] or all(is_deep_enough(member, c) for c in cases(subject, member)):
            yield member


def _needs(t: Sheet, subject: Member, member: SectionMember) -> list[float]:
    """At the bottom and at the top."""
    needs = [0.0, 0.0]
    for case in cases(subject, member):
        moment_about_steel(trial := t.branch(), case)
        area, face = _needed_steel(trial, case), int(not case.is_sagging)
        needs[face] = max(needs[face], area)
        needs[1 - face] = max(needs[1 - face], t.known.get(Design.u, 0.0) * area)
    return needs


class _Attempts:
    """The estimate first; then more bars on the face whose material is overstressed."""

    def __init__(self, t: Sheet, subject: Member, member: SectionMember, design: BarDesign) -> None:
        self._subject, self._bare, self._diameters = subject, member, design.diameters
        self._areas = _needs(t, subject, member)
        self._last, self._limits = member, rows.limits_of(t, member.section)

    def next(self, shortfalls: Sequence[Shortfall]) -> SectionMember | None:
        placed = (self._last.reinforcement.bottom, self._last.reinforcement.top)
        crowded = [each for each in shortfalls if each.check.id == "dettagli_interferro"]
        faces = {face for each in shortfalls for face in self._faces_to_grow(each)}
        if crowded:
            self._limits, faces = rows.roomier(self._limits, crowded[0].outcome), set()
        for face in faces:
            self._areas[face] = _GROWTH * rows.rows_area(placed[face])
        steel, width = self._bare.reinforcement, self._bare.section.web_width
        room = rows.largest_area(width, steel, self._diameters, self._limits)
        bottom, top = (
            rows.propose_rows(min(area, room), width, steel, self._diameters, self._limits)
            for area in self._areas
        )
        if bottom is None or top is None or (bottom, top) == placed:
            return None
        self._last = replace(self._bare, reinforcement=replace(steel, bottom=bottom, top=top))
        try:
            _ = self._last.layers
        except LayoutError:
            return None
        return self._last

    def _faces_to_grow(self, shortfall: Shortfall) -> tuple[int, ...]:
        name, outcome = shortfall.check.id, shortfall.outcome
        if not shortfall.is_binding and name not in ("taglio_longitudinale", "taglio_torsione"):
            return ()
        forces, values = outcome.combination, outcome.known
        if not (forces and forces.M) or forces.Mz:
            return (0, 1)
        stretched = int(forces.M < 0)
        if "sigma_c_lim" in values and values["sigma_s"] <= values["sigma_s_lim"]:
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
            t.choice("Poiché $d$ < $d_nec$ il calcestruzzo può richiedere altra armatura.")
        _needed_steel(t, case)
    if design.size:
        t.choice(
            "Si adotta {h=}: è la minima altezza, a partire da quella data e per multipli di "
            "{step}, che dà $d$ ≥ $d_nec$ e ammette un'armatura.",
            h=t.alias(q.h, Value(member.section.height, "h", mm)),
            step=Value(design.size.step, "", mm),
        )
    describe_bars(t, member, _needs(t, subject, bare))
