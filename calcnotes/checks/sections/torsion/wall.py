"""The closed thin wall that stands for a section in torsion."""

from calcnotes.checks.core.check import NotRun, Subject
from calcnotes.checks.core.sheet import Sheet
from calcnotes.codes.rules.allowable import AllowableTorsionRules
from calcnotes.codes.rules.torsion import TorsionRules
from calcnotes.model.forces import Combination
from calcnotes.model.project import SectionMember
from calcnotes.model.reinforcement import largest_diameter
from calcnotes.model.shear import TorsionBars, TorsionDesign
from calcnotes.quantities.torsion import Torsion as q
from calcnotes.trace.expression import Expr, maximum, minimum, pi
from calcnotes.trace.formula import Area, Formula, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.numbers import amount
from calcnotes.trace.quantity import Quantity
from calcnotes.trace.units import mm
from calcnotes.trace.values import Value

Beam = Subject[SectionMember]
REF = "torsion.truss"
LARGEST_DESIGNED_BAR = 20.0
TORSION_ID = "torsione"  # the check that prints the wall

rectangle_thickness = Formula(q.t_0, q.b * q.h / (2 * (q.b + q.h)), REF)
circle_thickness = Formula(q.t_0, q.D / 4, REF)
rectangle_area = Formula(q.A_k, q.b_k * q.h_k, REF)
rectangle_perimeter = Formula(q.u_k, 2 * (q.b_k + q.h_k), REF)
circle_area = Formula(q.A_k, pi * q.D_k**2 / 4, REF)
circle_perimeter = Formula(q.u_k, pi * q.D_k, REF)


@formula(q.A_l_b, REF)
def side_share(A_l: Area) -> Expr:
    return A_l * (q.b_k / q.u_k)


def acting_torque(t: Sheet, forces: Combination) -> None:
    t.given(q.T_Ed, abs(forces.T), "Momento torcente di progetto, in valore assoluto")


def bar_inset(member: SectionMember) -> float:
    """From the edge to the axis of the corner bars; any to be designed count as large."""
    sizes = [bar.diameter for bar in member.bars]
    if design := member.option(TorsionDesign):
        sizes.append(design.diameter or LARGEST_DESIGNED_BAR)
    elif bars := member.option(TorsionBars):
        sizes.append(largest_diameter(bars.bars))
    return member.reinforcement.axis_distance(max(filter(None, sizes), default=0.0))


def thin_wall(t: Sheet, subject: Beam) -> None:
    """`t_ef`, `A_k`, `u_k`, the sides of the mean line, and `t_c`, the concrete within the wall."""
    section = subject.member.section
    if section.shape == "poligono":
        raise NotRun("La parete sottile equivalente non è definita per una sezione poligonale.")
    if section.is_flanged:
        t.choice(
            "Le staffe chiuse sono nell'anima: tutta la torsione è affidata al rettangolo "
            "$b$ × $h$ e le ali si trascurano, a favore di sicurezza."
        )
    t.given(q.c_l, bar_inset(subject.member), origin=Origin.GEOMETRY)
    if 2 * t[q.c_l] >= min(t[q.b], t[q.h]):
        raise NotRun("L'anima è troppo sottile per contenere una staffa chiusa.")
    room = _room(t, subject)
    is_actual = bool(section.holes) and _takes_actual_wall(t)
    is_chosen = _thickness(t, subject, room, is_actual=is_actual)
    if section.shape == "cassone" and is_actual and not is_chosen:
        _mean_line(t, maximum(q.t_w, 2 * q.c_l), maximum((q.t_sup + q.t_inf) / 2, 2 * q.c_l))
    elif section.is_round:
        t.derive(q.D_k, q.D - q.t_ef)
        t.calc(circle_area)
        t.calc(circle_perimeter)
    else:
        _mean_line(t, q.t_ef, q.t_ef)
    if t[q.t_ef] > room * (1 + 1e-9):
        description = "Spessore dei puntoni, limitato al calcestruzzo presente"
        t.given(q.t_c, room, description, origin=Origin.GEOMETRY)
    else:
        t.alias(q.t_c, t[q.t_ef])


def _takes_actual_wall(t: Sheet) -> bool:
    return t.code.has(TorsionRules) and t.code.rules(TorsionRules).hollow_wall_is_actual


def _room(t: Sheet, subject: Beam) -> float:
    """The thickest wall that the concrete holds."""
    shape = subject.member.section.shape
    if shape == "cassone":
        thinnest = minimum(q.t_w, q.t_sup, q.t_inf)
        return t.derive(q.t_r, thinnest, "Spessore reale della parete più sottile")
    if shape == "anulare":
        return t.derive(q.t_r, (q.D - q.D_int) / 2)
    return min(t[q.b], t[q.h]) / 2


def _thickness(t: Sheet, subject: Beam, room: float, *, is_actual: bool) -> bool:
    """Puts `t_ef` on the sheet, and tells whether the designer chose it."""
    if (chosen := t.departure("t_ef")) is not None:
        if float(chosen) > room:
            t.refuse("t_ef", f"In questa sezione lo spessore non può superare {amount(room, mm)}.")
        if t.given(q.t_ef, float(chosen), ref=REF, origin=Origin.DESIGNER) < 2 * t[q.c_l]:
            t.caution("Lo spessore scelto è inferiore al minimo di norma, 2 $c_l$.", REF)
        return True
    if t.code.has(AllowableTorsionRules):  # the mean line runs through the bars
        t.derive(q.t_ef, 2 * q.c_l, ref=REF)
        return False
    section = subject.member.section
    thickness: Expr = q.t_r
    if not is_actual:
        t.calc(circle_thickness if section.is_round else rectangle_thickness)
        thickness = minimum(q.t_0, q.t_r) if section.holes else q.t_0
    t.derive(q.t_ef, maximum(thickness, 2 * q.c_l), ref=REF)
    return False


def _mean_line(t: Sheet, webs: Expr, slabs: Expr) -> None:
    t.derive(q.b_k, q.b - webs)
    t.derive(q.h_k, q.h - slabs)
    t.calc(rectangle_area)
    t.calc(rectangle_perimeter)


def wall_values(subject: Beam) -> dict[Quantity, Value]:
    """What `thin_wall` finds, to be remembered for all the combinations."""
    thin_wall(t := subject.data.branch(), subject)
    sides = (q.D_k,) if subject.member.section.is_round else (q.b_k, q.h_k)
    return {each: t[each] for each in (q.t_ef, q.t_c, q.A_k, q.u_k, q.c_l, *sides)}


def use_wall(t: Sheet, subject: Beam, *, in_full: bool) -> None:
    """The wall on this sheet: worked out in print, or recalled from the torsion check."""
    if t.recording and in_full:
        thin_wall(t, subject)
        return
    t.adopt(subject.memo(wall_values))
    words = "Parete sottile, come nella verifica a torsione: {t_c=}, {A_k=}, {u_k=}."
    t.note(words, t_c=t[q.t_c], A_k=t[q.A_k], u_k=t[q.u_k])


def is_wall_printed(subject: Beam) -> bool:
    selection = subject.member.selection
    return selection is None or TORSION_ID in selection


def torque_on_wall(t: Sheet, subject: Beam, forces: Combination) -> None:
    """`T_Ed` and the wall, which is worked out here only if the torsion check is left out."""
    acting_torque(t, forces)
    use_wall(t, subject, in_full=not is_wall_printed(subject))


def share_by_side(t: Sheet, subject: Beam, area: Value) -> None:
    """Spreads this area of bars over the sides of a rectangular wall."""
    if not subject.member.section.is_round:
        t.calc(side_share, A_l=area)
        t.calc(side_share, into=q.A_l_h, description=q.A_l_h.meaning, A_l=area, b_k=t[q.h_k])
