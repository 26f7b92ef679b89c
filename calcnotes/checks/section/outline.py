"""The concrete of a section on its sheet. Every shape leaves `b`, `h`, `b_w` and `A_c` there."""

from calcnotes.checks.sheet import Sheet
from calcnotes.model.polygons import edges
from calcnotes.model.project import SectionMember
from calcnotes.model.sections import CrossSection
from calcnotes.trace.expression import Expr, minimum, pi, sqrt
from calcnotes.trace.formula import Area, Formula, Length, formula
from calcnotes.trace.items import Origin, Table
from calcnotes.trace.numbers import number
from calcnotes.trace.symbols import OWN_RULE
from calcnotes.trace.units import mm, mm2

_AREA = "Area della sezione di calcestruzzo"
_CENTROID = "Profondità del baricentro dal lembo superiore"
_WEB = "Larghezza resistente a taglio"


@formula("A_c", mm2, _AREA)
def rectangle_area(b: Length, h: Length) -> Expr:
    return b * h


@formula("A_c", mm2, _AREA)
def tee_area(b: Length, h: Length, b_f: Length, h_f: Length) -> Expr:
    return b * h + (b_f - b) * h_f


@formula("d_G", mm, _CENTROID)
def tee_centroid(b: Length, h: Length, b_f: Length, h_f: Length, A_c: Area) -> Expr:
    return (b * h**2 + (b_f - b) * h_f**2) / (2 * A_c)


@formula("y_G", mm, "Distanza del baricentro dal fianco esterno dell'anima")
def ell_centroid(b: Length, h: Length, b_f: Length, h_f: Length, A_c: Area) -> Expr:
    return ((h - h_f) * b**2 + h_f * b_f**2) / (2 * A_c)


@formula("A_c", mm2, _AREA)
def double_tee_area(
    b: Length, h: Length, b_f: Length, h_f: Length, b_f_inf: Length, h_f_inf: Length
) -> Expr:
    return b * h + (b_f - b) * h_f + (b_f_inf - b) * h_f_inf


@formula("d_G", mm, _CENTROID)
def double_tee_centroid(
    b: Length, h: Length, b_f: Length, h_f: Length, b_f_inf: Length, h_f_inf: Length, A_c: Area
) -> Expr:
    lower = (b_f_inf - b) * h_f_inf * (2 * h - h_f_inf)
    return (b * h**2 + (b_f - b) * h_f**2 + lower) / (2 * A_c)


@formula("A_c", mm2, _AREA)
def inverted_tee_area(b: Length, h: Length, b_f_inf: Length, h_f_inf: Length) -> Expr:
    return b * h + (b_f_inf - b) * h_f_inf


@formula("d_G", mm, _CENTROID)
def inverted_tee_centroid(
    b: Length, h: Length, b_f_inf: Length, h_f_inf: Length, A_c: Area
) -> Expr:
    return (b * h**2 + (b_f_inf - b) * h_f_inf * (2 * h - h_f_inf)) / (2 * A_c)


@formula("A_c", mm2, _AREA)
def box_area(b: Length, h: Length, t_w: Length, t_sup: Length, t_inf: Length) -> Expr:
    return 2 * t_w * h + (b - 2 * t_w) * (t_sup + t_inf)


@formula("d_G", mm, _CENTROID)
def box_centroid(
    b: Length, h: Length, t_w: Length, t_sup: Length, t_inf: Length, A_c: Area
) -> Expr:
    return (2 * t_w * h**2 + (b - 2 * t_w) * (t_sup**2 + t_inf * (2 * h - t_inf))) / (2 * A_c)


@formula("b_w", mm, f"{_WEB}: le due anime")
def box_webs(t_w: Length) -> Expr:
    return 2 * t_w


@formula("A_c", mm2, _AREA)
def circle_area(D: Length) -> Expr:
    return pi * D**2 / 4


@formula("b_w", mm, f"{_WEB}: a favore di sicurezza, il lato del quadrato inscritto")
def circle_web(D: Length) -> Expr:
    return D / sqrt(2)


@formula("A_c", mm2, _AREA)
def annulus_area(D: Length, D_int: Length) -> Expr:
    return pi * (D**2 - D_int**2) / 4


@formula("b_w", mm, f"{_WEB}: le due pareti, non oltre il lato del quadrato inscritto")
def annulus_web(D: Length, D_int: Length) -> Expr:
    return minimum(D - D_int, D / sqrt(2))


_SIZES = {  # by input key: symbol and description
    "b": ("b", "Larghezza"),
    "h": ("h", "Altezza"),
    "b_ala": ("b_f", "Larghezza dell'ala"),
    "h_ala": ("h_f", "Spessore dell'ala"),
    "b_ala_inf": ("b_f_inf", "Larghezza dell'ala inferiore"),
    "h_ala_inf": ("h_f_inf", "Spessore dell'ala inferiore"),
    "t": ("t_w", "Spessore di ciascuna anima"),
    "t_sup": ("t_sup", "Spessore della soletta superiore"),
    "t_inf": ("t_inf", "Spessore della soletta inferiore"),
    "D": ("D", "Diametro"),
    "D_int": ("D_int", "Diametro interno"),
}
_STEPS: dict[str, tuple[Formula, ...]] = {
    "rettangolare": (rectangle_area,),
    "T": (tee_area, tee_centroid),
    "L": (tee_area, tee_centroid, ell_centroid),
    "I": (double_tee_area, double_tee_centroid),
    "T_rovescia": (inverted_tee_area, inverted_tee_centroid),
    "cassone": (box_area, box_centroid, box_webs),
    "circolare": (circle_area, circle_web),
    "anulare": (annulus_area, annulus_web),
}


def describe_outline(t: Sheet, member: SectionMember) -> None:
    section = member.section
    if section.shape == "poligono":
        _polygon(t, section)
        _polygon_web(t, member)
        return
    for key, size in section.dimensions.items():
        if section.is_inverted_tee and key in ("b_ala", "h_ala"):
            continue
        symbol, description = _SIZES[key]
        is_web = key == "b" and section.is_flanged
        t.given(symbol, size, mm, "Larghezza dell'anima" if is_web else description)
    if section.is_round:
        t.alias("b", t.alias("h", t["D"]))
    t.alias("b_w", t["b"])
    for step in _STEPS["T_rovescia" if section.is_inverted_tee else section.shape]:
        t.calc(step, OWN_RULE if step in (circle_web, annulus_web) else "")


def _polygon(t: Sheet, section: CrossSection) -> None:
    y_G, z_G = section.dimensions["y_G"], section.dimensions["z_G"]
    rows = []
    for index, ring in enumerate(section.rings):
        name = f"Foro {index}" if index else "Contorno"
        for (y0, z0), (y1, z1) in edges([(y + y_G, z + z_G) for y, z in ring]):
            cells = (y0, z0, (y0 * z1 - y1 * z0) / 2)
            rows.append((name, *(number(round(cell, 4)) for cell in cells)))
    caption = t.text(
        "Vertici della sezione. $A_i$ è l'area con segno del triangolo tra l'origine, il vertice e "
        "il successivo: metà del prodotto vettoriale delle loro coordinate."
    )
    header = map(t.text, ("Linea", "$y$ [mm]", "$z$ [mm]", "$A_i$ [mm²]"))
    t.add(Table(caption, tuple(header), tuple(rows), is_listing=True))
    sizes = (
        ("A_c", section.area, mm2, f"{_AREA}, somma delle $A_i$"),
        ("y_G", round(y_G, 6), mm, "Ascissa del baricentro, media dei triangoli pesata con $A_i$"),
        ("z_G", round(z_G, 6), mm, "Ordinata del baricentro"),
        ("b", section.width, mm, "Larghezza d'ingombro"),
        ("h", section.height, mm, "Altezza"),
    )
    for key, size, unit, description in sizes:
        t.given(key, size, unit, description, origin=Origin.GEOMETRY)


def _polygon_web(t: Sheet, member: SectionMember) -> None:
    section, layers = member.section, member.layers
    if "b_w" in section.dimensions:
        t.given("b_w", section.web_width, mm, _WEB, origin=Origin.DESIGNER)
        return
    between_bars = section.least_width(layers[0].z, layers[-1].z) if layers else section.width
    description = f"{_WEB}: la minima tra le barre estreme e nell'80% centrale dell'altezza"
    t.given("b_w", min(section.web_width, between_bars), mm, description, origin=Origin.GEOMETRY)
