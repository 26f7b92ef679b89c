"""A table in which the stresses of concrete and bars add up to the acting forces."""

from calcnotes.checks.core.sheet import Sheet
from calcnotes.mechanics.elastic import (
    ElasticSection,
    StressPlane,
    Vector,
    bar_moments,
    compressed_part,
    ring_moments,
)
from calcnotes.trace.items import Table
from calcnotes.trace.numbers import amount, fixed, number
from calcnotes.trace.units import kN, kNm, mm4


def equilibrium_table(
    t: Sheet, section: ElasticSection, plane: StressPlane, *, is_cracked: bool
) -> None:
    zone = compressed_part(section.rings, plane) if is_cracked else section.rings
    concrete = ring_moments(zone)
    parts = [("Calcestruzzo", concrete, 1.0)] if concrete.area > 0 else []
    parts += [("Barra", bar_moments([bar]), section.n) for bar in section.bars]
    rows, sums = [], [0.0, 0.0, 0.0]
    for name, part, n in parts:
        forces = part.resultants(plane)
        sums = [total + n * force for total, force in zip(sums, forces, strict=True)]
        y, z = part.centroid
        cells = (number(part.area), _tidy(y, 1), _tidy(z, 1), _tidy(n * plane.at(y, z), 2))
        rows.append((name, *cells, *_shown((n * forces[0], n * forces[1], n * forces[2]))))
    rows.append(("Totale", "", "", "", "", *_shown((sums[0], sums[1], sums[2]))))
    titles = (
        "Parte", "$A$ [mm²]", "$y$ [mm]", "$z$ [mm]", "$sigma$ [MPa]", "$N$ [kN]", "$M$ [kNm]",
        "$M_z$ [kNm]",
    )  # fmt: skip
    caption = "Equilibrio delle tensioni; i totali eguagliano le sollecitazioni."
    t.add(Table(caption, tuple(map(t.text, titles)), tuple(rows), is_listing=True))
    if concrete.area > 0:
        yy, yz, zz = (amount(round(each), mm4) for each in concrete.central)
        t.note(
            "Per il calcestruzzo reagente coordinate e tensione sono quelle del baricentro; a $M$ "
            "si aggiunge $g_z$·$I_y$ + $g_y$·$I_yz$ e a $M_z$ si aggiunge $g_y$·$I_z$ + "
            "$g_z$·$I_yz$, con i suoi momenti d'inerzia baricentrici $I_y$ = {zz}, $I_z$ = {yy}, "
            "$I_yz$ = {yz}.",
            yy=yy,
            yz=yz,
            zz=zz,
        )


def _tidy(value: float, decimals: int) -> str:
    return fixed(round(value, decimals) + 0.0, decimals)


def _shown(forces: Vector) -> tuple[str, ...]:
    return _tidy(forces[0] / kN.scale, 2), *(_tidy(each / kNm.scale, 2) for each in forces[1:])
