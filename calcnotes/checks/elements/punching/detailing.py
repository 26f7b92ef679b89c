"""The rules of EC2 §9.4.3 on where the punching reinforcement stands."""

import math
from collections.abc import Callable

from calcnotes.checks.core.check import AnyCheck, Check, NotRun
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.punching import demand, lengths
from calcnotes.checks.elements.punching.reinforced import rows_of
from calcnotes.checks.elements.punching.zones import Connection, Zone, slab_zone
from calcnotes.codes.rules.punching import EurocodePunchingRules, PunchingRules
from calcnotes.model.punching import Device, Rows
from calcnotes.quantities.punching import Punching as q
from calcnotes.trace.expression import Expr, bare, cos, sin, sqrt
from calcnotes.trace.formula import Length, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.symbols import OWN_RULE
from calcnotes.trace.units import MPa
from calcnotes.trace.values import Value

REF, LEG = "punching.detailing", "punching.leg"
_FIRST, _BENT = "punching.first_row", "punching.bent"
# In effective depths.
NEAREST_ROW, FARTHEST_ROW, WIDEST_PITCH = 0.3, 0.5, 0.75
WIDEST_SPACING_INSIDE, WIDEST_SPACING_OUTSIDE = 1.5, 2.0


@formula(q.A_sw_min, LEG)
def least_leg(s_t: Length) -> Expr:
    return 0.08 * sqrt(bare(q.f_ck, MPa)) * q.s_r * s_t / (1.5 * bare(q.f_yk, MPa))


@formula(q.A_sw_min, LEG)
def least_inclined_leg(s_t: Length) -> Expr:
    slope = 1.5 * sin(q.alpha_punching) + cos(q.alpha_punching)
    return 0.08 * sqrt(bare(q.f_ck, MPa)) * q.s_r * s_t / (slope * bare(q.f_yk, MPa))


def _thickness(t: Sheet, _: Zone) -> None:
    ref = "punching.slab"
    least = t.given(q.h_min, 200, ref=ref, origin=Origin.CODE)
    t.compare(least, t[q.h], "Spessore della piastra", ref)


def _count(t: Sheet, _: Zone) -> None:
    least = t.given(q.n_r_min, 2, ref=REF, origin=Origin.CODE)
    t.compare(least, t[q.n_r], "Numero di file", REF)


def _first_row(t: Sheet, zone: Zone) -> None:
    if rows_of(zone).device is not Device.BENT_BARS:
        least = t.derive(q.s_0_min, NEAREST_ROW * q.d, "Distanza minima", REF)
        t.compare(least, t[q.s_0], "Distanza minima della prima fila", REF)
    most = t.derive(q.s_0_max, FARTHEST_ROW * q.d, "Distanza massima", _FIRST)
    t.compare(t[q.s_0], most, "Distanza massima della prima fila", _FIRST)


def _pitch(t: Sheet, zone: Zone) -> None:
    if _are_bent(rows_of(zone)):
        t.compare(t[q.s_r], t.alias(q.s_r_max, t[q.d]), "Passo dei piegati", "punching.bent_pitch")
        return
    most = t.derive(q.s_r_max, WIDEST_PITCH * q.d, "Passo massimo", REF)
    t.compare(t[q.s_r], most, "Passo radiale", REF)


def _spacing_in(t: Sheet, zone: Zone, row: int) -> Value:
    return lengths.leg_spacing(t, zone, row, lengths.row_distance(t, row))


def _spacing(t: Sheet, zone: Zone) -> None:
    rows = rows_of(zone)
    lengths.loaded_area(t, zone)
    inside = len(rows.within(2 * zone.depth))
    if inside:
        spacing = _spacing_in(t, zone, inside)
        most = t.derive(q.s_t_max, WIDEST_SPACING_INSIDE * q.d, ref=REF)
        t.compare(spacing, most, "Passo tangenziale entro $u_1$", REF)
    if rows.count > inside:
        spacing = _spacing_in(t, zone, rows.count)
        most = t.derive(q.s_t_max_est, WIDEST_SPACING_OUTSIDE * q.d, ref=REF)
        t.compare(spacing, most, "Passo tangenziale oltre $u_1$", REF)


def least_leg_area(t: Sheet, zone: Zone, rows: Rows) -> Value:
    """In the last row, where each leg serves the most slab."""
    is_printed_above = not _are_bent(rows) and zone.member.selection is None
    sheet = t.branch() if is_printed_above else t
    lengths.loaded_area(sheet, zone)
    spacing = _spacing_in(sheet, zone, rows.count)
    if is_printed_above:
        t.note("È determinante l'ultima fila, con {spacing=}.", spacing=spacing)
    if rows.pitch is None:
        t.derive(q.s_r, 1.5 * q.d, "Passo radiale equivalente a una sola fila", OWN_RULE)
    return t.calc(least_leg if rows.are_vertical else least_inclined_leg, s_t=spacing)


def _leg_area(t: Sheet, zone: Zone) -> None:
    t.compare(least_leg_area(t, zone, rows_of(zone)), t[q.A_sw_1], "Area di un braccio", LEG)


def _slope(t: Sheet, zone: Zone) -> None:
    rows = rows_of(zone)
    is_single_line = _are_bent(rows) and rows.count == 1
    angle, ref = (30, _FIRST) if is_single_line else (45, "punching.slope")
    least = t.given(q.alpha_min, math.radians(angle), ref=ref, origin=Origin.CODE)
    t.compare(least, t[q.alpha_punching], "Inclinazione dell'armatura", ref)


def _side_distance(t: Sheet, zone: Zone) -> None:
    if rows_of(zone).side_distance is None:
        raise NotRun("Manca «distanza_laterale»: la posizione in pianta dei piegati non è nota.")
    most = t.derive(q.s_side_max, 0.25 * q.d, ref=_BENT)
    t.compare(t[q.s_side], most, "Posizione dei piegati", _BENT)


def _unavailable(t: Sheet, _: Zone) -> None:
    raise NotRun(f"Le regole di disposizione non sono disponibili con la normativa {t.code.name}.")


def _are_bent(rows: Rows) -> bool:
    return rows.device is Device.BENT_BARS


def _are_legs(rows: Rows) -> bool:
    return not _are_bent(rows)


def _rule(
    name: str,
    title: str,
    run: Callable[[Sheet, Zone], None],
    applies: Callable[[Rows], bool] = lambda _: True,
    *,
    is_eurocode: bool = True,
) -> AnyCheck:
    def verify(t: Sheet, subject: Connection, _: None) -> None:
        run(t, subject.memo(slab_zone))

    def when(subject: Connection) -> list[None]:
        rows, is_meant = subject.member.rows, subject.code.has(EurocodePunchingRules) == is_eurocode
        return [None] if rows and is_meant and applies(rows) else []

    return Check(
        id=f"dettagli_{name}",
        title=title,
        kinds=("punzonamento",),
        rules=PunchingRules,
        order=650,
        run=demand.fails_without_perimeter(verify),
        combinations=when,
        values=(q.s_0_min, q.s_0_max, q.s_r_max, q.s_t_max, q.s_t_max_est, q.A_sw_min),
    )


THICKNESS = _rule("spessore_piastra", "Spessore della piastra", _thickness)
ROW_COUNT = _rule("numero_file", "Numero di file", _count, _are_legs)
FIRST_ROW = _rule("prima_fila", "Distanza della prima fila", _first_row)
RADIAL_PITCH = _rule("passo_radiale", "Passo radiale", _pitch, lambda rows: rows.count > 1)
TANGENTIAL_PITCH = _rule("passo_tangenziale", "Passo tangenziale", _spacing, _are_legs)
LEG_AREA = _rule("area_braccio", "Area minima dei bracci", _leg_area)
INCLINATION = _rule("inclinazione", "Inclinazione", _slope, lambda rows: not rows.are_vertical)
BENT_BARS = _rule("posizione_piegati", "Posizione dei piegati", _side_distance, _are_bent)
UNAVAILABLE = _rule("disposizione", "Disposizione dell'armatura", _unavailable, is_eurocode=False)
_OF_ROWS = (ROW_COUNT, FIRST_ROW, RADIAL_PITCH, TANGENTIAL_PITCH)
CHECKS = (THICKNESS, *_OF_ROWS, LEG_AREA, INCLINATION, BENT_BARS, UNAVAILABLE)
