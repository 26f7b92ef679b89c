"""The force in the compressed concrete, by the shortest working that a reviewer can redo."""

import math

import numpy as np

from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.bending import formulas
from calcnotes.checks.sections.bending.strips import CompressedZone, Part, denoised
from calcnotes.mechanics.laws import ConcreteLaw
from calcnotes.quantities.bending import Bending as q
from calcnotes.trace.expression import term, total
from calcnotes.trace.formula import Formula
from calcnotes.trace.items import Origin
from calcnotes.trace.numbers import fixed, number
from calcnotes.trace.values import Value

_REF = "bending.check"
_MOST_EXACT_STRIPS = 6
_POWER_RULE = "$sigma_c$ = {f} · [1 − (1 − $eps$/$eps_c2$)^$n_c$], e {f} oltre $eps_c2$"
_STRESS_RULES: dict[float, str] = {
    0: "$sigma_c$ = {f}",
    1: "$sigma_c$ = {f} · min($eps$/$eps_c3$; 1)",
    2: "$sigma_c$ = {f} · [1 − (1 − $eps$/$eps_c2$)²], e {f} oltre $eps_c2$",
}


def prove_concrete(t: Sheet, zone: CompressedZone, *, is_inclined: bool) -> bool:
    """Leaves `N_c` with `d_c`, or if inclined with `y_c` and `z_c`. False if there is no force."""
    t.heading("Calcestruzzo")
    if zone.is_empty:
        t.note("Il contributo del calcestruzzo è nullo.")
        return False
    strength = _strength(t, zone.law)
    parts = [] if is_inclined or zone.section.is_round else zone.between_corners()
    widths = _constant_widths(zone, parts)
    if widths and max(widths) - min(widths) < 1e-5 and (steps := _closed_form(zone)):
        _by_coefficients(t, zone, steps, round(widths[0], 5), strength)
    elif widths and zone.law.exponent in _STRESS_RULES and len(parts) <= _MOST_EXACT_STRIPS:
        _by_simpson(t, zone, parts, widths)
    else:
        _by_thin_strips(t, zone, strength, is_inclined=is_inclined)
    return True


def _strength(t: Sheet, law: ConcreteLaw) -> Value:
    if math.isnan(law.exponent):
        return t[q.f_cm]
    if law.exponent:
        return t[q.f_cd]
    if law.strength == t[q.f_cb]:
        return t[q.f_cb]
    description = "Tensione del blocco, ridotta: la zona compressa può restringersi verso il lembo"
    reduced = round(law.strength / t[q.f_cb], 6) * q.f_cb
    return t.derive(q.f_cb_rid, reduced, description, "materials.exponent")


def _constant_widths(zone: CompressedZone, parts: list[Part]) -> list[float]:
    """The width of each part; nothing if one of them tapers."""
    widths = [part.size / (part.end - part.start) for part in parts]
    is_centred = (abs(2 * part.depth - part.start - part.end) < 1e-4 for part in parts)
    return widths if all(is_centred) else []


def _closed_form(zone: CompressedZone) -> tuple[Formula, ...]:
    law, state = zone.law, zone.state
    is_parabola = law.exponent > 1
    if state.pivot == "compressed":
        if not (is_parabola and law.eps_peak < law.eps_ultimate):
            return ()
        shares = formulas.far_strain_ratio, formulas.parabolic_share
        return (*shares, formulas.compressed_fullness, formulas.compressed_position)
    if state.edge_strain < law.eps_peak:
        return (formulas.rising_fullness, formulas.rising_position) if law.exponent == 2 else ()
    if is_parabola:
        return formulas.fullness, formulas.resultant_position
    if law.exponent == 1:
        return formulas.bilinear_fullness, formulas.bilinear_position
    return (formulas.block_fullness, formulas.block_position) if law.exponent == 0 else ()


def _by_coefficients(
    t: Sheet, zone: CompressedZone, steps: tuple[Formula, ...], width: float, strength: Value
) -> None:
    t.given(q.b_c, width, origin=Origin.GEOMETRY)
    peak = min(t[q.eps_c2], t[q.eps_cu])  # at C90/105 the two cross by a hair
    for step in steps:
        if q.eps_c2 in step.inputs:
            t.calc(step, eps_c2=peak)
        else:
            t.calc(step)
    depth = t[q.h] if zone.state.pivot == "compressed" else t[q.x]
    t.calc(formulas.concrete_force, x=depth, f_cd=strength)
    t.calc(formulas.concrete_depth, x=depth)


def _by_simpson(t: Sheet, zone: CompressedZone, parts: list[Part], widths: list[float]) -> None:
    t.note(
        "La zona compressa è divisa in strisce di larghezza costante, per le quali la regola di "
        "Simpson è esatta. Con le tensioni ai due bordi e a metà, e $S$ = $sigma_a$ + 4 $sigma_m$ "
        "+ $sigma_b$, la forza è l'area per $S$/6 e dista dal primo bordo lo spessore per "
        "(2 $sigma_m$ + $sigma_b$)/$S$."
    )
    header = (
        "Striscia", "da [mm]", "a [mm]", "$b$ [mm]", "$sigma_a$ [MPa]", "$sigma_m$ [MPa]",
        "$sigma_b$ [MPa]", "$N_c_i$ [kN]", "$d_c_i$ [mm]",
    )  # fmt: skip
    rows, forces, depths = [], [], []
    for index, (part, width) in enumerate(zip(parts, widths, strict=True), 1):
        thickness = part.end - part.start
        a, middle, b = (zone.stress(part.start + thickness * at) for at in (1e-9, 0.5, 1 - 1e-9))
        weight = a + 4 * middle + b
        force, depth = part.size * weight / 6, part.start + thickness * (2 * middle + b) / weight
        cells = (part.start, part.end, width, a, middle, b, force / 1e3, depth)
        rows.append((str(index), *(number(denoised(cell)) for cell in cells)))
        forces.append(term(q.N_c.indexed(f"_{index}").of(force)))
        depths.append(q.d_c.indexed(f"_{index}").of(depth))
    t.table("Compressioni nel calcestruzzo, per strisce.", header, rows)
    whole = t.derive(q.N_c, total(forces), ref=_REF)
    moment = total(each * depth for each, depth in zip(forces, depths, strict=True))
    t.derive(q.d_c, moment / whole, ref=_REF)


def _by_thin_strips(t: Sheet, zone: CompressedZone, strength: Value, *, is_inclined: bool) -> None:
    exact, parts = zone.resultant, zone.thin_strips()
    t.given(q.N_c, exact.size, origin=Origin.SOLVER)
    if is_inclined:
        t.given(q.y_c, exact.y, origin=Origin.SOLVER)
        t.given(q.z_c, exact.z, origin=Origin.SOLVER)
    else:
        t.given(q.d_c, exact.depth, origin=Origin.SOLVER)
    exponent = zone.law.exponent
    rule = _STRESS_RULES.get(exponent, _POWER_RULE if exponent > 1 else "dal legame")
    segments = (
        " L'area di un segmento circolare di raggio $R$ e semiapertura $omega$ è "
        "$R$² ($omega$ − sin $omega$ cos $omega$)."
    )
    t.note(
        "Per riscontro la zona compressa è divisa in strisce parallele all'asse neutro. A ciascuna "
        f"si assegna la tensione del suo baricentro, {rule}.{segments * zone.section.is_round}",
        f=strength,
    )
    forces = [part.size * zone.stress(part.depth) for part in parts]
    whole, shown = sum(forces), 3 if is_inclined else 1
    centres = [(part.depth, part.y, part.z)[:shown] for part in parts]
    rows = [
        (
            f"{number(part.start)} – {number(part.end)}",
            *map(number, (part.size, *centre, 1e3 * zone.strain(part.depth))),
            *map(number, (zone.stress(part.depth), force / 1e3)),
        )
        for part, centre, force in zip(parts, centres, forces, strict=True)
    ]
    mean = (number(denoised(each)) for each in np.average(centres, axis=0, weights=forces).tolist())
    rows.append(("Risultante", "", *mean, "", "", number(whole / 1e3)))
    header = (
        "Striscia [mm]", "$A$ [mm²]", *("$d$ [mm]", "$y$ [mm]", "$z$ [mm]")[:shown],
        "$eps$ [‰]", "$sigma_c$ [MPa]", "$A$ $sigma_c$ [kN]",
    )  # fmt: skip
    t.table("Compressioni nel calcestruzzo: riscontro per strisce.", header, rows)
    gap = fixed(abs(whole / exact.size - 1) * 100, 2)
    t.note("Scarto tra la somma delle strisce e $N_c$, integrata esattamente: {gap}%.", gap=gap)
