"""A beam's depth and its bottom and top bars."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial

from calcnotes.checks.core.check import Subject
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.design import beam_needs, rows
from calcnotes.checks.elements.design.beam_needs import Bending
from calcnotes.checks.elements.design.search import Proposal, Shortfall, first_adequate, search
from calcnotes.checks.elements.design.sizes import taller
from calcnotes.checks.sections.deflection.check import DEFLECTION
from calcnotes.checks.sections.detailing.beam_bars import MOST_STEEL
from calcnotes.checks.sections.durability.cover import CLEAR_SPACING, COVER
from calcnotes.model.design import BarDesign
from calcnotes.model.forces import Combination
from calcnotes.model.layout import LayoutError
from calcnotes.model.project import SectionMember
from calcnotes.model.reinforcement import Row
from calcnotes.quantities.design import Design as q
from calcnotes.trace.numbers import number
from calcnotes.trace.units import mm
from calcnotes.trace.values import Value

Beam = Subject[SectionMember]
FACES = ("inferiore", "superiore")
_ASSUMED_DIAMETER = 20.0
_NOT_MENDED_BY_STEEL = ("staffe", "classe", "materiali", "geometria", "larghezza")  # in an id
_HOLDING_PITCH = 15  # diameters: the most at which stirrups hold a compressed bar


def design_beam(t: Sheet, subject: Beam, design: BarDesign) -> Proposal | None:
    beam_needs.describe_method(t, design)
    proposal = first_adequate(
        search(subject, _Attempts(t, subject, member, design))
        for member in deep_enough(subject, design, partial(_depth_lacking, t, design))
    )
    if proposal:
        if design.size:
            _explain_depth(t, subject, proposal.member, design)
        _explain_steel(t, subject, proposal.member)
    return proposal


def cases(subject: Beam, member: SectionMember) -> list[Bending]:
    """The combinations that can govern, each with the insets that its sign of M gives."""
    design = member.option(BarDesign)
    assert design is not None
    bottom, top = (_inset(member, face) for face in FACES)
    insets = {True: (bottom, top), False: (top, bottom)}
    return [
        Bending(each, member.section, *insets[each.M >= 0], design.compression_share)
        for each in subject.memo(_distinct)
    ]


def _distinct(subject: Beam) -> list[Combination]:
    """For each N and sign of M, the largest moment."""
    ranked = sorted(subject.strength_combinations, key=lambda each: abs(each.M))
    return list({(each.N, each.M >= 0): each for each in ranked if each.M or each.N}.values())


def _inset(member: SectionMember, face: str) -> float:
    """From a face to the centroid of its bars; before there are any, to a row of Ø20."""
    layers = [layer for layer in member.layers if layer.face == face]
    if not layers:
        return rows.axis_inset(member.reinforcement, _ASSUMED_DIAMETER)
    z = sum(layer.area * layer.z for layer in layers) / sum(layer.area for layer in layers)
    return z - member.section.bottom if face == FACES[0] else member.section.top - z


def _depth_lacking(t: Sheet, design: BarDesign, case: Bending) -> float:
    assert design.size is not None
    trial = t.branch()
    return beam_needs.needed_depth(trial, case, design.size) - trial[q.d]


def deep_enough(
    subject: Beam, design: BarDesign, lack: Callable[[Bending], float]
) -> Iterator[SectionMember]:
    """The sections that `lack` no depth in any case, and the deepest one whatever it lacks."""
    sections = taller(subject, design.size) if design.size else (subject.member.section,)
    members = [replace(subject.member, section=each) for each in sections]
    for member in members:
        if member is members[-1] or all(lack(each) <= 0 for each in cases(subject, member)):
            yield member


def with_rows(
    bare: SectionMember, areas: Sequence[float], diameters: Sequence[float], limits: rows.Limits
) -> SectionMember | None:
    """With bottom and top bars for these areas, as far as there is room; None if none fit."""
    steel, width = bare.reinforcement, bare.section.web_width
    room = rows.largest_area(width, steel, diameters, limits)
    bottom, top = (rows.propose_rows(min(a, room), width, steel, diameters, limits) for a in areas)
    if bottom is None or top is None:
        return None
    member = replace(bare, reinforcement=replace(steel, bottom=bottom, top=top))
    try:
        _ = member.layers
    except LayoutError:
        return None
    return member


def _needs(t: Sheet, subject: Beam, member: SectionMember) -> list[tuple[float, Bending | None]]:
    """For each face: the area, and the case that asks for it."""
    needs: list[tuple[float, Bending | None]] = [(0.0, None), (0.0, None)]
    for case in cases(subject, member):
        areas = beam_needs.needed_steel(t.branch(), case)
        for face, area in enumerate(areas if case.is_sagging else areas[::-1]):
            if area > needs[face][0]:
                needs[face] = (area, case)
    return needs


class _Attempts:
    def __init__(self, t: Sheet, subject: Beam, member: SectionMember, design: BarDesign) -> None:
        self._t, self._subject, self._bare = t, subject, member
        self._width, self._steel = member.section.web_width, member.reinforcement
        pitch = self._steel.stirrups and self._steel.stirrups.pitch
        held = [each for each in design.diameters if (pitch or 0.0) <= _HOLDING_PITCH * each]
        self._diameters = held or list(design.diameters)
        self._limits = rows.limits_of(t, member.section)
        self._areas = [area for area, _ in _needs(t, subject, member)]
        self._rows: list[tuple[Row, ...]] = []

    def next(self, shortfalls: Sequence[Shortfall]) -> SectionMember | None:
        before = self._rows
        for shortfall in shortfalls:
            if not self._answer(shortfall):
                return None
        while (member := self._placed()) is not None:
            needs = self._needed_with(member)
            enough = (min(need, self._room) - 1e-6 for need in needs)
            if all(a <= rows.rows_area(r) for a, r in zip(enough, self._rows, strict=True)):
                return member if self._rows != before else None
            self._areas = list(map(max, self._areas, needs))  # a second row has lowered d
        return None

    def _needed_with(self, member: SectionMember) -> list[float]:
        found = _needs(self._t, self._subject, member)
        needs = [area for area, _ in found]
        for face, (_, case) in enumerate(found):
            if case and case.is_sagging == (face == 0):
                placed = rows.rows_area(self._rows[face])
                opposite = beam_needs.matching_compression_steel(self._t.branch(), case, placed)
                needs[1 - face] = max(needs[1 - face], opposite)
        return needs

    @property
    def _room(self) -> float:
        return rows.largest_area(self._width, self._steel, self._diameters, self._limits)

    def _answer(self, shortfall: Shortfall) -> bool:
        name, forces = shortfall.check.id, shortfall.outcome.combination
        if name == MOST_STEEL.id:
            return False
        if name == CLEAR_SPACING.id:
            self._limits = rows.roomier(self._limits, shortfall.outcome)
        elif name == COVER.id:
            self._make_room_for_cover(shortfall)
        elif not any(word in name for word in _NOT_MENDED_BY_STEEL):
            is_one_sided = forces and forces.M and shortfall.check.order >= 200
            faces = (int(forces.M < 0),) if forces and is_one_sided else (0, 1)
            most = rows.MOST_FOR_STIFFNESS * self._bare.section.area
            for face in faces:
                more = 1.01 * rows.rows_area(self._rows[face])
                if name != DEFLECTION.id or more <= most:
                    self._areas[face] = max(self._areas[face], more)
        return True

    def _make_room_for_cover(self, shortfall: Shortfall) -> None:
        """At a fixed axis, a thinner bar has more cover."""
        lack, member = shortfall.outcome.comparison, self._placed()
        if lack and member and self._steel.axis_cover:
            largest = max(bar.diameter or 0.0 for bar in member.bars)
            most = largest - 2 * (lack.demand - lack.capacity) + 1e-6
            self._diameters = [each for each in self._diameters if each <= most] or self._diameters

    def _placed(self) -> SectionMember | None:
        if member := with_rows(self._bare, self._areas, self._diameters, self._limits):
            self._rows = [member.reinforcement.bottom, member.reinforcement.top]
        return member


def _explain_depth(t: Sheet, subject: Beam, member: SectionMember, design: BarDesign) -> None:
    assert design.size is not None
    t.heading("Altezza della sezione")
    bare = replace(member, reinforcement=subject.member.reinforcement)
    if found := cases(subject, bare):
        case = max(found, key=partial(_depth_lacking, t, design))
        t.note("La combinazione determinante è {name}.", name=case.forces.name)
        beam_needs.needed_depth(t, case, design.size)
    t.choice(
        "Si adotta {h=}: è la minima altezza, a partire da quella data e per multipli di {step}, "
        "che dà $d$ ≥ $d_nec$ e un'armatura adeguata alle verifiche.",
        h=t.alias(q.h, q.h.of(member.section.height)),
        step=Value(design.size.step, "", mm),
    )


def _explain_steel(t: Sheet, subject: Beam, member: SectionMember) -> None:
    needs = _needs(t, subject, member)
    for case in dict.fromkeys(case for _, case in needs if case):
        face = FACES[not case.is_sagging]
        t.heading("Lembo {face} teso: combinazione {name}", face=face, name=case.forces.name)
        beam_needs.needed_steel(t, case)
    describe_bars(t, member, [area for area, _ in needs])


def describe_bars(t: Sheet, member: SectionMember, needs: Sequence[float]) -> None:
    """The bars of the two faces, beside the areas that strength asks of them."""
    steel, cells = member.reinforcement, []
    faces = zip(FACES, (q.A_s_inf, q.A_s_sup), (steel.bottom, steel.top), needs, strict=True)
    for face, A_s, placed, area in faces:
        given = t.alias(A_s, A_s.of(rows.rows_area(placed)))
        bars = " + ".join(str(row.bars) for row in placed) + (" (due file)" * (len(placed) - 1))
        cells.append((face, number(area) if area else "—", number(given), bars))
    header = ("Lembo", "Necessaria per resistenza [mm²]", "Disposta [mm²]", "Barre")
    t.table("Armatura longitudinale proposta.", header, cells, "lrrr")
    t.note(
        "L'interferro è non minore di 25 mm né del diametro delle barre. L'area adottata supera "
        "quella necessaria dove lo richiedono la duttilità, i minimi di norma o le altre "
        "verifiche."
    )
