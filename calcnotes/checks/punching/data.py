"""The column, the slab and the reinforcement, as data on the member's sheet."""

from calcnotes.checks.punching.plan import Line, plan
from calcnotes.checks.punching.reinforced import outer_distance
from calcnotes.checks.punching.zones import OPENINGS_WITHIN, Zone
from calcnotes.checks.sheet import Sheet
from calcnotes.codes.rules.punching import PunchingRules
from calcnotes.mechanics.perimeters import shadow
from calcnotes.model.punching import Device, Outline, Plate, PunchingMember, Rows, Y, Z
from calcnotes.model.reinforcement import SpacedBars
from calcnotes.trace.expression import Expr, pi
from calcnotes.trace.formula import Area, Length, Ratio, formula
from calcnotes.trace.numbers import amount, number
from calcnotes.trace.units import MPa, degree, kN_per_m2, mm, mm2, mm2_per_m, ratio


@formula("d", mm, "Altezza utile media")
def mean_depth(d_y: Length, d_z: Length) -> Expr:
    return (d_y + d_z) / 2


@formula("a_s", mm2_per_m, "Armatura tesa")
def mesh_area(phi: Length, s: Length) -> Expr:
    return pi * phi**2 / (4 * s)


@formula("A_sw_1", mm2, "Area di un braccio")
def leg_area(phi_w: Length) -> Expr:
    return pi * phi_w**2 / 4


@formula("A_sw", mm2, "Area di una fila")
def row_area(n_s: Ratio, A_sw_1: Area) -> Expr:
    return n_s * A_sw_1


def describe_joint(t: Sheet, member: PunchingMember) -> None:
    zone = Zone(member, t.code.rules(PunchingRules)) if t.code.has(PunchingRules) else None
    _draw(t, member, zone)
    _column(t, member)
    _plate(t, member.plate)
    if member.head:
        t.given("l_H", member.head.projection, mm, "Sporgenza del capitello")
        t.given("h_H", member.head.height, mm, "Altezza del capitello sotto la piastra")
        if zone and zone.has_small_head:
            t.choice("Con $l_H$ < 2$h_H$ basta il perimetro esterno al capitello.", "punching.head")
        else:
            t.choice(
                "Si verificano sia la piastra sia il capitello, supposto di spessore costante."
            )
    if member.footing and member.footing.sides:
        t.given("B_y", member.footing.sides[Y], mm, "Lato del plinto lungo y")
        t.given("B_z", member.footing.sides[Z], mm, "Lato del plinto lungo z")
    elif member.footing:
        description = "Pressione netta del terreno, la minima tra le combinazioni"
        t.given("p", member.footing.pressure or 0.0, kN_per_m2, description)
    if zone and member.openings:
        _openings(t, zone)
    if member.rows:
        describe_rows(t, member.rows)
    _scope(t, member)


def _draw(t: Sheet, member: PunchingMember, zone: Zone | None) -> None:
    lines: list[Line] = []
    legs: list[tuple[float, float]] = []
    if zone and not member.footing:
        lines.append(("$u_1$", zone.control, "main"))
        if member.head and not zone.has_small_head:
            within = Zone(member, zone.rules, is_within_head=True)
            lines.append(("$u_1$ nel capitello", within.control, "third"))
    if zone and member.rows:
        if not member.footing:
            outer = zone.perimeter(outer_distance(t, zone, member.rows))
            lines.append(("$u_out_ef$", outer, "second"))
        legs = [
            leg for each in member.rows.distances for leg in zone.row(each).spread(member.rows.legs)
        ]
    shadows = [shadow(each) for each in member.openings if zone and zone.counts(each)]
    what = (
        " della fondazione" if member.footing else f", con pilastro {member.column.position.label}"
    )
    caption = f"Pianta{what}; quote in millimetri."
    if legs:
        caption += " I punti sono i bracci dell'armatura a punzonamento."
    if shadows:
        caption += " Tra le tangenti alle aperture i perimetri sono inefficaci."
    size = (165.0, 95.0 if legs or shadows else 62.0 if member.footing else 75.0)
    t.diagram(caption, plan(t, member, lines, legs=legs, shadows=shadows, size=size))


def _column(t: Sheet, member: PunchingMember) -> None:
    outline = member.column.outline
    if outline.is_round:
        t.given("D", 2 * outline.radius, mm, "Diametro del pilastro")
    else:
        t.given("c_1", 2 * outline.half(Z), mm, "Lato del pilastro lungo z")
        t.given("c_2", 2 * outline.half(Y), mm, "Lato del pilastro lungo y")
    for axis, overhang in zip("yz", member.column.overhangs, strict=True):
        if overhang:
            t.given(f"g_{axis}", overhang, mm, f"Distanza dal bordo libero, lungo {axis}")


def _plate(t: Sheet, plate: Plate) -> None:
    t.given("h", plate.thickness, mm, "Spessore")
    for axis, depth in zip("yz", plate.depths, strict=True):
        t.given(f"d_{axis}", depth, mm, f"Altezza utile delle barre lungo {axis}")
    t.calc(mean_depth)
    for axis, bars in zip("yz", plate.steel, strict=True):
        key, description = f"a_s{axis}", f"Armatura tesa lungo {axis}"
        if isinstance(bars, SpacedBars):
            description += f", {bars}"
            t.calc(mesh_area, key=key, description=description, phi=bars.diameter, s=bars.pitch)
        else:
            t.given(key, bars.area_per_length, mm2_per_m, description)
    if any(plate.stresses):
        for axis, stress in zip("yz", plate.stresses, strict=True):
            t.given(f"sigma_c{axis}", stress, MPa, f"Tensione lungo {axis}, positiva se comprime")


def _openings(t: Sheet, zone: Zone) -> None:
    def row(index: int, opening: Outline) -> list[str]:
        sides = " × ".join(number(2 * opening.half(axis)) for axis in (Y, Z))
        start, width = shadow(opening)
        sector = f"da {amount(start, degree)} a {amount(start + width, degree)}"
        return [
            str(index),
            f"Ø{number(2 * opening.radius)}" if opening.is_round else sides,
            *map(number, opening.centre),
            number(max(opening.clearance(zone.footprint), 0.0)),
            sector if zone.counts(opening) else "nessuno",
        ]

    header = (
        "Apertura",
        "Lati y × z [mm]",
        "$y$ [mm]",
        "$z$ [mm]",
        "Distanza [mm]",
        "Settore inefficace",
    )
    rows = [row(index, each) for index, each in enumerate(zone.member.openings, 1)]
    t.table("Aperture; angoli dall'asse y, in senso antiorario.", header, rows, "llrrrl")
    t.choice(
        "Contano le aperture entro 6$d$ = {limit} mm dall'area caricata, e quelle più lontane per "
        "i perimetri che le raggiungono. Un'apertura più lunga in direzione radiale si considera "
        "larga quanto la media geometrica dei suoi lati. A favore di sicurezza i settori si "
        "tolgono da tutti i perimetri, compreso quello del pilastro.",
        "punching.openings",
        limit=OPENINGS_WITHIN * zone.depth,
    )


def describe_rows(t: Sheet, rows: Rows) -> None:
    t.heading("Armatura a punzonamento: {device}", device=rows.device.value)
    t.given("phi_w", rows.diameter, mm, "Diametro")
    t.given("n_s", rows.legs, ratio, "Bracci per fila, equidistanti sul suo sviluppo efficace")
    t.given("n_r", rows.count, ratio, "Numero di file")
    level = ", al livello delle barre tese" if rows.device is Device.BENT_BARS else ""
    t.given("s_0", rows.first, mm, f"Distanza della prima fila dall'area caricata{level}")
    if rows.pitch:
        t.given("s_r", rows.pitch, mm, "Passo radiale")
    if not rows.are_vertical:
        t.given("alpha", rows.inclination, degree, "Inclinazione sul piano della piastra")
    if rows.side_distance is not None:
        t.given("s_l", rows.side_distance, mm, "Distanza laterale dei piegati dall'area caricata")
    t.calc(leg_area)
    t.calc(row_area)
    if rows.device is Device.STUDS:
        t.choice(
            "I pioli sono calcolati come bracci di staffe; per un prodotto brevettato vale la sua "
            "valutazione tecnica europea.",
            "punching.products" if t.code.has(PunchingRules) else "",
        )


def _scope(t: Sheet, member: PunchingMember) -> None:
    t.note(
        "Le armature si intendono ancorate, e quelle tese come medie sulla larghezza del pilastro "
        "più 3$d$ per lato."
    )
    if member.column.is_wall_like:
        t.caution("L'appoggio è allungato come una parete, ma la forza è ripartita uniformemente.")
    if any(each.M or each.Mz for each in member.combinations):
        t.note(
            "I momenti sono riferiti all'asse del pilastro: $M$ positivo sposta la forza verso le "
            "z positive, $M_z$ positivo verso le y positive."
        )
