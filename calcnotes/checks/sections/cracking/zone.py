"""The bars at a stretched face and the concrete round them, on a sheet."""

import math
from collections import Counter
from collections.abc import Sequence

from calcnotes.checks.core.check import NotRun, Subject
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.cracking import formulas
from calcnotes.checks.sections.cracking.formulas import REF
from calcnotes.checks.sections.service.proof import Stresses
from calcnotes.checks.sections.service.properties import flange_sizes
from calcnotes.codes.rules.service import CrackRules
from calcnotes.mechanics.elastic import ElasticState, Point, Ring
from calcnotes.mechanics.tension_zone import StretchedFace, bar_spacing, stretched_face
from calcnotes.model.project import SectionMember
from calcnotes.model.reinforcement import SpacedBars
from calcnotes.quantities.cracking import Cracking as q
from calcnotes.trace.expression import having, total
from calcnotes.trace.items import Origin
from calcnotes.trace.quantity import Quantity
from calcnotes.trace.units import mm
from calcnotes.trace.values import Value


def face_towards(subject: Subject[SectionMember], outwards: Point) -> StretchedFace:
    """Get it through `subject.memo`."""
    return stretched_face(subject.member.section, subject.member.bars, outwards)


def measured(t: Sheet, quantity: Quantity, number: float, description: str = "") -> Value:
    return t.given(quantity, number, description, origin=Origin.GEOMETRY)


def give_stress(
    t: Sheet,
    quantity: Quantity,
    description: str,
    point: Point,
    state: ElasticState,
    stresses: Stresses | None,
) -> Value:
    """The tension that a bar has at this point."""
    if stresses:
        return t.derive(quantity, stresses.at(*point, tension=True, n=t[q.n]), description)
    return t.given(quantity, -t[q.n] * state.plane.at(*point), origin=Origin.SOLVER)


def has_named_bars(face: StretchedFace) -> bool:
    """Whether their diameters, and so their spacing, are known."""
    return all(bar.diameter for bar in face.bars)


def give_bars(t: Sheet, member: SectionMember, face: StretchedFace, state: ElasticState) -> None:
    """`A_s`, `d`, `phi_eq`, `phi` of the largest bar and, if the bars are named, `s_l`."""
    if give_steel(t, face, "Altezza della sezione, normale all'asse neutro"):
        measured(t, q.s_bars, _spacing(member, face, state))


def give_steel(t: Sheet, face: StretchedFace, height: str) -> bool:
    """As `give_bars`, less the spacing. Returns whether the bars are named."""
    if face.outwards[0]:
        t.alias(q.h, measured(t, q.h_n, face.height, height))
    measured(t, q.A_s, face.area, "Area delle barre prossime al lembo teso")
    measured(t, q.d, face.depth, "Profondità del baricentro delle barre tese")
    if not has_named_bars(face):
        if (chosen := t.departure("phi_eq")) is None:
            raise NotRun(
                "Dell'armatura tesa è data solo l'area: indicare le barre, oppure «phi_eq»."
            )
        t.given(q.phi_eq, float(chosen), "Diametro delle barre tese", origin=Origin.DESIGNER)
        t.alias(q.phi, t[q.phi_eq])
        return False
    _diameter(t, [bar.diameter or 0.0 for bar in face.bars])
    return True


def _diameter(t: Sheet, diameters: list[float]) -> None:
    counts = Counter(diameters)
    if len(counts) == 1:
        t.alias(q.phi_eq, t.given(q.phi, diameters[0], "Diametro delle barre tese"))
        return
    t.alias(q.phi, t.given(q.phi_largest, max(diameters)))
    first = total(count * having(size, mm) for size, count in counts.items())
    if t.code.rules(CrackRules).method == "prestandard":
        t.derive(q.phi_eq, first / len(diameters), "Diametro medio", REF)
        return
    second = total(count * having(size, mm) ** 2 for size, count in counts.items())
    t.derive(q.phi_eq, second / first, ref=REF)


def _spacing(member: SectionMember, face: StretchedFace, state: ElasticState) -> float:
    rows = [layer for layer in member.layers if abs(layer.z - face.bars[0].z) < 1e-3]
    if len(rows) == 1 and isinstance(rows[0].specified, SpacedBars):
        return rows[0].specified.pitch
    stretched = [bar for bar in member.bars if state.plane.at(bar.y, bar.z) < 0]
    return bar_spacing(member.section, face, stretched)


def give_distribution(t: Sheet, state: ElasticState) -> bool:
    """`k_2`. True if the neutral axis is near enough to matter, at `h_t` from the face."""
    if state.sigma_max > 0:
        t.calc(formulas.tension_height)
        t.given(q.k_2, 0.5, "Coefficiente per la flessione", REF, Origin.CODE)
        return True
    if not state.plane.slope:
        t.given(q.k_2, 1, "Coefficiente per la trazione semplice", REF, Origin.CODE)
        return False
    most, least = -state.sigma_min, abs(state.sigma_max)
    t.given(q.sigma_1, most, origin=Origin.SOLVER)
    t.given(q.sigma_2, least, origin=Origin.SOLVER)
    t.calc(formulas.eccentric_tension)
    if is_near := least < most / 3:  # farther away, a third of this distance is more than h/2
        t.calc(formulas.outer_axis_distance)
    return is_near


def give_effective_area(
    t: Sheet, member: SectionMember, rings: Sequence[Ring], face: StretchedFace, *, is_capped: bool
) -> None:
    """`rho_eff`; `is_capped` limits the area to a third of the tension zone."""
    reach = t.calc(formulas.effective_height if is_capped else formulas.effective_height_in_tension)
    area = face.concrete_within(rings, reach)
    widths = (t[each] for each in (q.b, *flange_sizes(member.section)[0]))
    width = next((each for each in widths if math.isclose(each * reach, area)), None)
    if width is None:
        measured(t, q.A_c_eff, area, "Area tesa efficace, entro $h_c_ef$ dal lembo")
    else:
        t.calc(formulas.effective_area, b=width)
    steel = t[q.A_s]
    if (inside := face.steel_within(reach, t[q.phi])) < steel * (1 - 1e-9):
        steel = measured(t, q.A_s_eff, inside)
    t.calc(formulas.effective_ratio, A_s=steel)
