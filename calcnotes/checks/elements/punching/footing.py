"""Footings: the worst perimeter may lie anywhere within 2d, or beyond the reinforcement."""

from contextlib import suppress
from functools import partial

import numpy as np

from calcnotes.checks.core.check import NotRun
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.punching import (
    beta,
    concrete,
    demand,
    footing_rows,
    reinforced,
    soil,
)
from calcnotes.checks.elements.punching.plan import plan
from calcnotes.checks.elements.punching.soil import REF
from calcnotes.checks.elements.punching.zones import Connection, Zone
from calcnotes.mechanics.laws import Array
from calcnotes.model.forces import Combination
from calcnotes.quantities.punching import Punching as q
from calcnotes.trace.expression import maximum
from calcnotes.trace.formula import Formula
from calcnotes.trace.pictures import Markers, Path, Plot, points
from calcnotes.trace.symbols import OWN_RULE

_VERDICT, _BEYOND = "Punzonamento della fondazione", "Punzonamento oltre la zona armata"


relieved_stress = Formula(
    q.v_Ed, maximum(q.beta * q.V_Ed_punching - q.p * q.A_cont, 0) / (q.u_1 * q.d_v), REF
)


def verify(t: Sheet, subject: Connection, zone: Zone, forces: Combination) -> None:
    if zone.rules.method != "eurocode":
        _at_fixed_distance(t, subject, zone, forces)
        return
    levers, rows = soil.loading(t, subject, zone, forces), zone.member.rows
    if t.departure("beta") is not None and (name := subject.memo(_above_chosen_beta, zone)):
        t.caution(
            "Con i momenti della combinazione «{name}» lo sfruttamento sarebbe maggiore che con il "
            "valore assegnato a $beta$.",
            name=name,
        )
    distances = zone.footing_distances(0.0, 2 * zone.depth)
    stresses = soil.stresses(t, zone, distances, levers)
    ratios = bare = stresses / concrete.near_resistance.curve(t, a=distances)
    if rows:
        ratios = stresses / footing_rows.resistances(t, zone, rows, distances)
    t.note(
        "Il perimetro più sfavorevole è determinato per via iterativa entro 2$d$ e all'interno "
        "della fondazione, cioè fino a {farthest} mm dal pilastro.",
        REF,
        farthest=float(distances[-1]),
    )
    soil.stress_at(t, zone, _worst(distances, ratios), levers)
    if rows:
        footing_rows.resistance_at(t, zone, rows)
    else:
        t.calc(concrete.near_resistance)
    _illustrate(t, zone, distances, ratios)
    holds = t.compare(t[q.v_Ed], t[q.v_Rd], _VERDICT, "punching.steel" if rows else REF).holds
    is_cut_short = _worst(distances, bare) == distances[-1] < 2 * zone.depth
    if holds and is_cut_short and max(zone.member.pad_overhangs) > 2 * distances[-1]:
        raise NotRun(
            "Il plinto è stretto e il perimetro critico ne uscirebbe: va verificato a taglio, "
            "come trave."
        )


def verify_beyond(t: Sheet, subject: Connection, zone: Zone, forces: Combination) -> None:
    rows = reinforced.rows_of(zone)
    _require_steel_rules(t, zone)
    work = partial(soil.loading, subject=subject, zone=zone, forces=forces)
    levers = demand.quote(t, subject, work, q.V_Ed_punching, q.p, q.v_Rd_c)
    distances, resistances = footing_rows.outer_resistances(t, zone, rows)
    ratios = soil.stresses(t, zone, distances, levers) / resistances
    near = zone.footing_distances(0.0, 2 * zone.depth)
    bare = soil.stresses(t, zone, near, levers) / concrete.near_resistance.curve(t, a=near)
    if bare.max() < ratios.max():
        t.choice(
            "Si assume la resistenza senza armatura a punzonamento, che risulta maggiore.", OWN_RULE
        )
        soil.stress_at(t, zone, _worst(near, bare), levers)
        t.compare(t[q.v_Ed], t.calc(concrete.near_resistance), _BEYOND, REF)
        return
    t.note(
        "Il perimetro più sfavorevole è determinato per via iterativa tra l'ultima fila e "
        "{farthest} mm dal pilastro, cioè entro $k_out$ $d$ da quella fila e all'interno della "
        "fondazione.",
        farthest=float(distances[-1]),
    )
    soil.stress_at(t, zone, _worst(distances, ratios), levers)
    resistance = footing_rows.outer_resistance_at(t, zone, rows)
    t.compare(t[q.v_Ed], resistance, _BEYOND, "punching.outer")


def _worst(distances: Array, ratios: Array) -> float:
    return float(distances[np.argmax(ratios) if ratios.any() else -1])


def _above_chosen_beta(subject: Connection, zone: Zone) -> str | None:
    """The worst combination of those whose moments ask for more than the designer's β."""
    distances, found = zone.footing_distances(0.0, 2 * zone.depth), {}
    for forces in (each for each in subject.strength_combinations if each.M or each.Mz):
        t = subject.data.branch()
        with suppress(NotRun):
            soil.loading(t, subject, zone, forces)
            e = beta.eccentricities(t, (forces.Mz, forces.M))
            chosen, real = (
                (soil.stresses(t, zone, distances, levers) * distances).max()
                for levers in ({}, soil.moment_levers(t, zone, e))
            )
            if real > chosen:
                found[forces.name] = real
    return max(found, key=found.__getitem__, default=None)


def _illustrate(t: Sheet, zone: Zone, distances: Array, ratios: Array) -> None:
    if not t.recording:
        return
    curve = Path(points(distances[::2], ratios[::2]))
    worst = Markers(((t[q.a], t[q.v_Ed] / t[q.v_Rd]),), label="Perimetro critico")
    axes = (t.text("$a$ [mm]"), t.text("$v_Ed$ / $v_Rd$"))
    t.diagram(
        "Sfruttamento al variare della distanza dal pilastro, e perimetro critico in pianta.",
        Plot(*axes, (curve, worst), width=85.0),
        plan(t, zone.member, [("$u$", zone.perimeter(t[q.a]), "main")], size=(75.0, 62.0)),
    )


def _require_steel_rules(t: Sheet, zone: Zone) -> None:
    if zone.member.rows and zone.rules.method != "eurocode":
        raise NotRun(
            f"Con la normativa {t.code.name} una fondazione con armatura a punzonamento si "
            "verifica come piastra, togliendo «fondazione»."
        )


def _at_fixed_distance(t: Sheet, subject: Connection, zone: Zone, forces: Combination) -> None:
    if zone.rules.reach * zone.depth > min(zone.member.pad_overhangs):
        raise NotRun("Il perimetro di verifica esce dal plinto, che va verificato a taglio.")
    e = demand.loading(t, subject, zone, forces)
    concrete.concrete_resistance(t, zone)
    soil.pressure(t, zone, forces, e)
    t.calc(soil.area_inside(zone), a=t[q.a_1])
    stress = t.calc(relieved_stress)
    if zone.member.rows and stress > t[q.v_Rd_c]:
        limit = t.alias(q.v_Rd, concrete.greatest_resistance(t, zone))
        if t.compare(stress, limit, "Limite di efficacia dell'armatura", "punching.limit").holds:
            _require_steel_rules(t, zone)
        return
    t.compare(t[q.v_Ed], t.alias(q.v_Rd, t[q.v_Rd_c]), _VERDICT, "punching.unreinforced")
