"""The section and its steel, as data on a member's sheet."""

from calcnotes.checks.section.drawing import section_drawing
from calcnotes.checks.section.outline import describe_outline
from calcnotes.checks.sheet import Sheet
from calcnotes.model.project import SectionMember
from calcnotes.model.reinforcement import Reinforcement, Stirrups
from calcnotes.model.shear import UnheldBars
from calcnotes.trace.expression import Expr, pi
from calcnotes.trace.formula import Area, Length, Ratio, formula
from calcnotes.trace.items import Table
from calcnotes.trace.numbers import number
from calcnotes.trace.units import degree, mm, mm2, mm2_per_m, ratio

_MOST_ROWS_IN_THE_TEXT = 24


@formula("A_sw", mm2, "Area dei bracci di una staffa")
def stirrup_area(n_b: Ratio, phi_w: Length) -> Expr:
    return n_b * (pi * phi_w**2 / 4)


@formula("a_sw", mm2_per_m, "Area delle staffe per unità di lunghezza")
def stirrup_area_per_length(A_sw: Area, s: Length) -> Expr:
    return A_sw / s


def describe_section(t: Sheet, member: SectionMember) -> None:
    t.diagram("Sezione e armature; quote in millimetri.", section_drawing(member))
    describe_outline(t, member)
    _bars(t, member)
    if member.reinforcement.stirrups:
        describe_stirrups(t, member.reinforcement.stirrups)
    if member.option(UnheldBars):
        t.assume("armatura_compressa", False)


def _bars(t: Sheet, member: SectionMember) -> None:
    if not member.layers:
        t.note("Non sono indicate barre longitudinali.")
        return
    section = member.section
    rows = (
        (
            str(index),
            layer.face,
            str(layer.specified),
            number(layer.area),
            number(section.top - layer.z),
            number(layer.z - section.bottom),
        )
        for index, layer in enumerate(member.layers, 1)
    )
    header = (
        "Fila", "Posizione", "Barre", "Area [mm²]", "Dal lembo superiore [mm]",
        "Dal lembo inferiore [mm]",
    )  # fmt: skip
    caption = "Armatura longitudinale; distanze riferite all'asse delle barre."
    t.add(
        Table(caption, header, tuple(rows), "lllrrr", len(member.layers) > _MOST_ROWS_IN_THE_TEXT)
    )
    _explain_cover(t, member.reinforcement)
    if member.reinforcement.single:
        cells = (
            (str(index), number(bar.diameter or 0.0), number(bar.y), number(bar.z))
            for index, bar in enumerate(member.reinforcement.single, 1)
        )
        titles = ("Barra", "Ø [mm]", "$y$ [mm]", "$z$ [mm]")
        t.table("Barre singole; coordinate dal baricentro.", titles, cells)


def _explain_cover(t: Sheet, steel: Reinforcement) -> None:
    if steel.clear_cover is not None:
        stirrups = ", del diametro delle staffe" if steel.stirrups else ""
        t.note(
            "La distanza della fila più esterna dal lembo è la somma del copriferro netto "
            f"({{cover}} mm){stirrups} e del raggio della barra più grossa.",
            cover=steel.clear_cover,
        )
    if any(row.distance is None for row in (*steel.bottom[1:], *steel.top[1:])):
        t.choice("Tra le file si assume un interferro pari al maggiore tra 25 mm e il diametro.")


def describe_stirrups(t: Sheet, stirrups: Stirrups) -> None:
    if stirrups.diameter:
        t.given("phi_w", stirrups.diameter, mm, "Diametro delle staffe")
        t.given("n_b", stirrups.legs, ratio, "Numero di bracci")
        if stirrups.are_legs_y_stated:
            t.given("n_b_y", stirrups.legs_y, ratio, "Numero di bracci paralleli a $y$")
    if not stirrups.are_vertical:
        t.given("alpha", stirrups.inclination, degree, "Inclinazione delle staffe sull'asse")
    if stirrups.pitch is None:
        description = stirrup_area_per_length.description
        t.given("a_sw", stirrups.area_per_length, mm2_per_m, description)
        return
    t.given("s", stirrups.pitch, mm, "Passo delle staffe")
    if stirrups.diameter:
        t.calc(stirrup_area)
    else:
        t.given("A_sw", stirrups.area_per_length * stirrups.pitch, mm2, stirrup_area.description)
    t.calc(stirrup_area_per_length)
