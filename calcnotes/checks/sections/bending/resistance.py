"""The moment about y that a section resists at the sheet's `N_Ed`, with its proof and figure."""

from calcnotes.checks.core.check import Subject
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.bending import proof
from calcnotes.checks.sections.bending.capacity import Capacity
from calcnotes.checks.sections.bending.diagram import FailureDiagram
from calcnotes.checks.sections.bending.inclined_diagram import inclined_drawing
from calcnotes.checks.sections.bending.strips import CompressedZone, View
from calcnotes.checks.sections.slenderness.axes import Y, Z
from calcnotes.mechanics.ultimate import ReinforcedSection, UltimateState
from calcnotes.model.project import SectionMember
from calcnotes.quantities.bending import Bending as q
from calcnotes.trace.expression import term
from calcnotes.trace.items import Diagram, Origin
from calcnotes.trace.quantity import Quantity
from calcnotes.trace.values import Value

SIGNS = "deformazioni, tensioni e forze sono positive se di compressione."


def resisting_moment(t: Sheet, subject: Subject[SectionMember], *, is_sagging: bool) -> Value:
    """`M_Rd`; negative if the domain is on the other side. The section must carry `N_Ed`."""
    return _limit_moment(t, subject, subject.memo(Capacity), is_sagging, q.M_Rd)


def first_yield_moment(t: Sheet, subject: Subject[SectionMember], *, is_sagging: bool) -> Value:
    """`M'_yd`: the first of the stretched steel at its yield and the concrete at its peak."""
    return _limit_moment(t, subject, subject.memo(Capacity, "yield"), is_sagging, q.M_prime_yd)


def least_moment(t: Sheet, subject: Subject[SectionMember], *, is_sagging: bool) -> Value:
    """`M_Rd_min`, where the domain at `N_Ed` lies wholly on this side of M = 0."""
    limit = prove_boundary(t, subject, t[q.N_Ed], is_sagging=not is_sagging)
    description = "Momento minimo per l'equilibrio, nel verso di quello agente"
    return t.derive(q.M_Rd_min, -term(limit), description, "bending.check", in_kN_and_m=True)


def prove_boundary(
    t: Sheet, subject: Subject[SectionMember], axial: Value, *, is_sagging: bool
) -> Value:
    """`M_lim`, a further point of the domain: proved briefly, leaving the sheet's own `x`."""
    capacity, inner = subject.memo(Capacity), t.branch(recording=t.recording)
    state = capacity.states(axial, is_sagging=is_sagging)[0]
    view = View(subject.member.section, is_sagging)
    inner.alias(q.N_Ed, axial)
    inner.heading("Stato limite con il lembo {face} più compresso", face=view.face)
    moment = proved_moment(
        inner, subject.member, view, capacity.section, state, q.M_lim,
        is_inclined=capacity.is_inclined, is_brief=True,
    )  # fmt: skip
    add_without_figures(t, inner)
    return t.alias(q.M_lim, moment)


def add_without_figures(t: Sheet, inner: Sheet) -> None:
    t.add(*(item for item in inner.items if not isinstance(item, Diagram)))


def _limit_moment(
    t: Sheet, subject: Subject[SectionMember], capacity: Capacity, is_sagging: bool, into: Quantity
) -> Value:
    state = capacity.states(t[q.N_Ed], is_sagging=is_sagging)[0]
    if not (capacity.is_symmetric or capacity.is_inclined):
        t.choice(
            "La sezione non è simmetrica, ma per scelta del progettista l'asse neutro resta "
            "orizzontale: l'elemento è trattenuto lateralmente, e il ritegno assorbe $M_z$."
        )
    member, model, view = subject.member, capacity.section, View(subject.member.section, is_sagging)
    return proved_moment(t, member, view, model, state, into, is_inclined=capacity.is_inclined)


def proved_moment(
    t: Sheet,
    member: SectionMember,
    view: View,
    model: ReinforcedSection,
    state: UltimateState,
    into: Quantity,
    *,
    is_inclined: bool,
    is_brief: bool = False,
) -> Value:
    """A limit state's moment about y, with its proof and figure."""
    if is_inclined:
        t.note(
            "La sezione armata non è simmetrica rispetto a $z$: perché sia $M_z$ = 0 l'asse "
            "neutro è inclinato. Profondità e inclinazione sono determinate per via iterativa, a "
            f"sforzo normale costante. Segue il riscontro dell'equilibrio; {SIGNS}"
        )
    else:
        t.note(
            "L'asse neutro è determinato per via iterativa, a sforzo normale costante; segue il "
            "riscontro dell'equilibrio. Le profondità sono misurate dal lembo {face}; " + SIGNS,
            face=view.face,
        )
    t.given(q.x, state.neutral_axis, origin=Origin.SOLVER)
    if not t.recording:
        return t.given(into, state.moment)
    if is_inclined:
        zone = proof.prove_inclined(t, member, model, state)
        proof.prove_no_moment(t, zone, Z)
        moment = proof.moment_about(t, zone, Y)
        description = "Momento resistente rispetto al baricentro"
        t.derive(into, moment if view.is_sagging else -moment, description, "bending.check")
        draw_inclined(t, member, zone)
        return t[into]
    resultants = proof.prove(t, view, member.layers, model, state, into, is_brief=is_brief)
    drawing = FailureDiagram(t, view, model.concrete, state).drawing(member.bars, resultants)
    is_elastic = model.steel.eps_ultimate == model.steel.eps_yield
    when = "al primo snervamento" if is_elastic else "a rottura"
    t.diagram(f"Deformazioni, tensioni e forze {when}.", drawing)
    return t[into]


def draw_inclined(t: Sheet, member: SectionMember, zone: CompressedZone) -> None:
    caption = "Asse neutro, zona compressa e barre; il cerchietto bianco è la risultante $N_c$."
    t.diagram(caption, inclined_drawing(t, member, zone))
