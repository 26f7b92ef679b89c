"""The concrete of a section on its sheet. Every shape leaves `b`, `h`, `b_w` and `A_c` there."""

from calcnotes.checks.core.sheet import Sheet
from calcnotes.model.polygons import edges
from calcnotes.model.project import SectionMember
from calcnotes.model.sections import CrossSection
from calcnotes.quantities.common import Common as q
from calcnotes.trace.expression import minimum, pi, sqrt
from calcnotes.trace.formula import NO_CLAUSE, Formula
from calcnotes.trace.items import Origin, Table
from calcnotes.trace.numbers import number
from calcnotes.trace.symbols import OWN_RULE

_WEB = q.b_w.meaning
_UPPER_AREA, _LOWER_AREA = (q.b_f - q.b) * q.h_f, (q.b_f_inf - q.b) * q.h_f_inf
# Twice the first moments about the top.
_WEB_MOMENT, _UPPER_MOMENT = q.b * q.h**2, (q.b_f - q.b) * q.h_f**2
_LOWER_MOMENT = _LOWER_AREA * (2 * q.h - q.h_f_inf)

rectangle_area = Formula(q.A_c, q.b * q.h, NO_CLAUSE)
tee_area = Formula(q.A_c, q.b * q.h + _UPPER_AREA, NO_CLAUSE)
tee_centroid = Formula(q.d_G, (_WEB_MOMENT + _UPPER_MOMENT) / (2 * q.A_c), NO_CLAUSE)
ell_centroid = Formula(q.y_G, ((q.h - q.h_f) * q.b**2 + q.h_f * q.b_f**2) / (2 * q.A_c), NO_CLAUSE)
double_tee_area = Formula(q.A_c, q.b * q.h + _UPPER_AREA + _LOWER_AREA, NO_CLAUSE)
double_tee_centroid = Formula(
    q.d_G, (_WEB_MOMENT + _UPPER_MOMENT + _LOWER_MOMENT) / (2 * q.A_c), NO_CLAUSE
)
inverted_tee_area = Formula(q.A_c, q.b * q.h + _LOWER_AREA, NO_CLAUSE)
inverted_tee_centroid = Formula(q.d_G, (_WEB_MOMENT + _LOWER_MOMENT) / (2 * q.A_c), NO_CLAUSE)
box_area = Formula(q.A_c, 2 * q.t_w * q.h + (q.b - 2 * q.t_w) * (q.t_sup + q.t_inf), NO_CLAUSE)
box_centroid = Formula(
    q.d_G,
    (2 * q.t_w * q.h**2 + (q.b - 2 * q.t_w) * (q.t_sup**2 + q.t_inf * (2 * q.h - q.t_inf)))
    / (2 * q.A_c),
    NO_CLAUSE,
)
box_webs = Formula(q.b_w, 2 * q.t_w, NO_CLAUSE, f"{_WEB}: le due anime")
circle_area = Formula(q.A_c, pi * q.D**2 / 4, NO_CLAUSE)
circle_web = Formula(
    q.b_w, q.D / sqrt(2), OWN_RULE, f"{_WEB}: a favore di sicurezza, il lato del quadrato inscritto"
)
annulus_area = Formula(q.A_c, pi * (q.D**2 - q.D_int**2) / 4, NO_CLAUSE)
annulus_web = Formula(
    q.b_w,
    minimum(q.D - q.D_int, q.D / sqrt(2)),
    OWN_RULE,
    f"{_WEB}: le due pareti, non oltre il lato del quadrato inscritto",
)

_RENAMED = {"b_ala": q.b_f, "h_ala": q.h_f, "b_ala_inf": q.b_f_inf, "h_ala_inf": q.h_f_inf}
_AS_INPUT = (q.b, q.h, q.t_sup, q.t_inf, q.D, q.D_int)
_SIZES = {**_RENAMED, "t": q.t_w, **{each.key: each for each in _AS_INPUT}}  # by input key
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
        is_web = key == "b" and section.is_flanged
        t.given(_SIZES[key], size, "Larghezza dell'anima" if is_web else "")
    if section.is_round:
        t.alias(q.b, t.alias(q.h, t[q.D]))
    t.alias(q.b_w, t[q.b])
    for step in _STEPS["T_rovescia" if section.is_inverted_tee else section.shape]:
        t.calc(step)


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
    for quantity, size, description in (
        (q.A_c, section.area, f"{q.A_c.meaning}, somma delle $A_i$"),
        (q.y_G, round(y_G, 6), "Ascissa del baricentro, media dei triangoli pesata con $A_i$"),
        (q.z_G, round(z_G, 6), ""),
        (q.b, section.width, "Larghezza d'ingombro"),
        (q.h, section.height, ""),
    ):
        t.given(quantity, size, description, origin=Origin.GEOMETRY)


def _polygon_web(t: Sheet, member: SectionMember) -> None:
    section, layers = member.section, member.layers
    if "b_w" in section.dimensions:
        t.given(q.b_w, section.web_width, origin=Origin.DESIGNER)
        return
    between_bars = section.least_width(layers[0].z, layers[-1].z) if layers else section.width
    description = f"{_WEB}: la minima tra le barre estreme e nell'80% centrale dell'altezza"
    t.given(q.b_w, min(section.web_width, between_bars), description, origin=Origin.GEOMETRY)
