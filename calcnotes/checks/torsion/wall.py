"""The closed thin wall that stands for a section in torsion."""

from calcnotes.checks.base import NotRun, Subject
from calcnotes.checks.sheet import Sheet
from calcnotes.codes.rules.allowable import AllowableTorsionRules
from calcnotes.codes.rules.torsion import TorsionRules
from calcnotes.model.forces import Combination
from calcnotes.model.project import SectionMember
from calcnotes.model.reinforcement import largest_diameter
from calcnotes.model.shear import TorsionBars, TorsionDesign
from calcnotes.trace.expression import Expr, maximum, minimum, pi, term
from calcnotes.trace.formula import Area, Length, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.numbers import amount
from calcnotes.trace.units import kNm, mm, mm2
from calcnotes.trace.values import Value

Beam = Subject[SectionMember]
REF = "torsion.truss"
LARGEST_DESIGNED_BAR = 20.0
_THICKNESS = "Spessore della parete sottile equivalente"
_KEYS = ("t_ef", "t_c", "A_k", "u_k", "b_k", "h_k", "D_k", "c_l")


@formula("t_0", mm, "Rapporto tra area e perimetro del contorno esterno")
def rectangle_thickness(b: Length, h: Length) -> Expr:
    return b * h / (2 * (b + h))


@formula("t_0", mm, rectangle_thickness.description)
def circle_thickness(D: Length) -> Expr:
    return D / 4


@formula("A_k", mm2, "Area racchiusa dalla linea media")
def rectangle_area(b_k: Length, h_k: Length) -> Expr:
    return b_k * h_k


@formula("u_k", mm, "Lunghezza della linea media")
def rectangle_perimeter(b_k: Length, h_k: Length) -> Expr:
    return 2 * (b_k + h_k)


@formula("A_k", mm2, rectangle_area.description)
def circle_area(D_k: Length) -> Expr:
    return pi * D_k**2 / 4


@formula("u_k", mm, rectangle_perimeter.description)
def circle_perimeter(D_k: Length) -> Expr:
    return pi * D_k


@formula("A_l_b", mm2, "Quota di ciascun lato orizzontale, in proporzione alla lunghezza")
def side_share(A_l: Area, b_k: Length, u_k: Length) -> Expr:
    return A_l * (b_k / u_k)


def acting_torque(t: Sheet, forces: Combination) -> None:
    t.given("T_Ed", abs(forces.T), kNm, "Momento torcente di progetto, in valore assoluto")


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
    description = "Distanza tra il bordo e l'asse delle barre"
    t.given("c_l", bar_inset(subject.member), mm, description, origin=Origin.GEOMETRY)
    if 2 * t["c_l"] >= min(t["b"], t["h"]):
        raise NotRun("L'anima è troppo sottile per contenere una staffa chiusa.")
    room = _room(t, subject)
    is_actual = bool(section.holes) and _takes_actual_wall(t)
    is_chosen = _thickness(t, subject, room, is_actual=is_actual)
    if section.shape == "cassone" and is_actual and not is_chosen:
        floor, slabs = 2 * term(t["c_l"]), (term(t["t_sup"]) + t["t_inf"]) / 2
        _mean_line(t, maximum(t["t_w"], floor), maximum(slabs, floor))
    elif section.is_round:
        t.derive("D_k", term(t["D"]) - t["t_ef"], mm, "Diametro della linea media")
        t.calc(circle_area, REF)
        t.calc(circle_perimeter, REF)
    else:
        _mean_line(t, term(t["t_ef"]), term(t["t_ef"]))
    if t["t_ef"] > room * (1 + 1e-9):
        description = "Spessore dei puntoni, limitato al calcestruzzo presente"
        t.given("t_c", room, mm, description, origin=Origin.GEOMETRY)
    else:
        t.alias("t_c", t["t_ef"])


def _takes_actual_wall(t: Sheet) -> bool:
    return t.code.has(TorsionRules) and t.code.rules(TorsionRules).hollow_wall_is_actual


def _room(t: Sheet, subject: Beam) -> float:
    """The thickest wall that the concrete holds."""
    shape = subject.member.section.shape
    if shape == "cassone":
        thinnest = minimum(t["t_w"], t["t_sup"], t["t_inf"])
        return t.derive("t_r", thinnest, mm, "Spessore reale della parete più sottile")
    if shape == "anulare":
        return t.derive("t_r", (term(t["D"]) - t["D_int"]) / 2, mm, "Spessore reale della parete")
    return min(t["b"], t["h"]) / 2


def _thickness(t: Sheet, subject: Beam, room: float, *, is_actual: bool) -> bool:
    """Puts `t_ef` on the sheet, and tells whether the designer chose it."""
    if (chosen := t.departure("t_ef")) is not None:
        if float(chosen) > room:
            t.refuse("t_ef", f"In questa sezione lo spessore non può superare {amount(room, mm)}.")
        if t.given("t_ef", float(chosen), mm, _THICKNESS, REF, Origin.DESIGNER) < 2 * t["c_l"]:
            t.caution("Lo spessore scelto è inferiore al minimo di norma, 2 $c_l$.", REF)
        return True
    if t.code.has(AllowableTorsionRules):  # the mean line runs through the bars
        t.derive("t_ef", 2 * term(t["c_l"]), mm, _THICKNESS, REF)
        return False
    section = subject.member.section
    if is_actual:
        thickness = term(t["t_r"])
    else:
        thickness = term(t.calc(circle_thickness if section.is_round else rectangle_thickness, REF))
        thickness = minimum(thickness, t["t_r"]) if section.holes else thickness
    t.derive("t_ef", maximum(thickness, 2 * term(t["c_l"])), mm, _THICKNESS, REF)
    return False


def _mean_line(t: Sheet, webs: Expr, slabs: Expr) -> None:
    t.derive("b_k", term(t["b"]) - webs, mm, "Larghezza della linea media")
    t.derive("h_k", term(t["h"]) - slabs, mm, "Altezza della linea media")
    t.calc(rectangle_area, REF)
    t.calc(rectangle_perimeter, REF)


def wall_values(subject: Beam) -> dict[str, Value]:
    t = subject.data.branch()
    thin_wall(t, subject)
    return {key: t[key] for key in _KEYS if key in t}


def use_wall(t: Sheet, subject: Beam, *, in_full: bool) -> None:
    """The wall on this sheet: worked out in print, or recalled from the torsion check."""
    if t.recording and in_full:
        thin_wall(t, subject)
        return
    t.values.update(subject.memo(wall_values))
    t.note("Parete sottile, come nella verifica a torsione: {t_c=}, {A_k=}, {u_k=}.")


def is_wall_printed(subject: Beam) -> bool:
    selection = subject.member.selection
    return selection is None or "torsione" in selection


def share_by_side(t: Sheet, area: Value) -> None:
    if "b_k" in t:
        t.calc(side_share, REF, A_l=area)
        description = "Quota di ciascun lato verticale"
        t.calc(side_share, REF, key="A_l_h", description=description, A_l=area, b_k=t["h_k"])
