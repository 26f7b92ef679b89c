"""The extreme forces of each span, the shift of the moments, and the elastic deflections."""

import numpy as np

from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.continuous.analysis import Analysis
from calcnotes.checks.elements.continuous.equilibrium import in_thousands
from calcnotes.checks.elements.continuous.loading import metres
from calcnotes.checks.elements.continuous.plots import deflection_plot
from calcnotes.checks.sections.shear import formulas as shear_formulas
from calcnotes.codes.rules.shear import ShearRules
from calcnotes.mechanics.continuous.beams import elastic_line
from calcnotes.model.continuous import ContinuousBeam
from calcnotes.model.layout import place
from calcnotes.model.polygons import edges
from calcnotes.model.shear import StirrupDesign
from calcnotes.quantities.continuous import Continuous as q
from calcnotes.quantities.shear import Shear
from calcnotes.trace.formula import NO_CLAUSE, Formula
from calcnotes.trace.items import Origin
from calcnotes.trace.quantity import Quantity
from calcnotes.trace.values import Value

_SHIFT = "Traslazione del diagramma dei momenti"

lever_arm = Formula(q.z, 0.9 * q.d, NO_CLAUSE)


def moment_shift(t: Sheet, beam: ContinuousBeam, *, are_stirrups_idle: bool = False) -> Value:
    """One value for the whole beam, which no section's own exceeds."""
    depths = [
        max(stretch.section.top - layer.z, layer.z - stretch.section.bottom)
        for stretch in beam.stretches
        for layer in place(stretch.section, stretch.reinforcement)
    ]
    depth = max(depths, default=beam.section.height - beam.reinforcement.axis_distance(0.0))
    depth = max(depth, float(t.departure("d") or 0.0))
    t.given(q.d, depth, "Massima altezza utile lungo la trave", origin=Origin.GEOMETRY)
    is_designed = beam.option(StirrupDesign) is not None
    has_stirrups = [is_designed or bool(each.reinforcement.stirrups) for each in beam.stretches]
    chosen = t.departure("cot_theta") if any(has_stirrups) else None
    is_flat = 0.45 * float(chosen or 0.0) > 1  # the truss asks for more than d
    is_truss = t.code.has(ShearRules) and any(has_stirrups) and (all(has_stirrups) or not chosen)
    if are_stirrups_idle:
        t.choice("Il calcestruzzo porta ovunque il taglio: le staffe non si mettono in conto.")
    if are_stirrups_idle or not (is_truss or is_flat):
        ref = "shear.plain_shift" if t.code.has(ShearRules) else "actions.shift"
        return t.derive(Shear.a_l, q.d, f"{_SHIFT}, per fessure a 45°", ref)
    if chosen is None:
        t.choice("A favore di sicurezza la traslazione usa ovunque il massimo $cot_theta$ ammesso.")
        chosen, origin = t.code.rules(ShearRules).cot_theta_range[1], Origin.CODE
    else:
        origin = Origin.DESIGNER
    t.given(q.cot_theta, float(chosen), "Inclinazione dei puntoni", origin=origin)
    t.calc_unless_set(lever_arm)
    return t.calc(shear_formulas.moment_shift, "actions.shift", description=_SHIFT)


def list_extremes(t: Sheet, analysis: Analysis) -> dict[Quantity, Value]:
    """Of each span. Returns `M_max`, `M_min`, `V_max` and, with torsion, `T_max` of the beam."""
    response, envelope, rows = analysis.response, analysis.strength, []
    sagging, hogging, shears, torques = [0.0], [0.0], [0.0], [0.0]
    for span, (left, right) in enumerate(analysis.beam.spans):
        faces, middle = analysis.between_faces(span), (left.x + right.x) / 2
        most = envelope.peak(response.moment, left.x, right.x, 1)
        halves = ((left.x, middle), (middle, right.x))
        least = [min(envelope.peak(response.moment, *half, -1).value, 0.0) for half in halves]
        V = [envelope.peak(response.shear, *faces, sense).value for sense in (1, -1)]
        T = [abs(envelope.peak(response.torque, *faces, sense).value) for sense in (1, -1)]
        sagging.append(most.value)
        hogging += least
        shears += map(abs, V)
        torques += T
        peak = (in_thousands(most.value, 1e6), metres(most.station.x[0]))
        rows.append(
            (
                f"{span + 1} ({left.name}–{right.name})",
                "—" if left.is_free else in_thousands(least[0], 1e6),
                *(peak if most.value > 1 else ("—", "—")),
                "—" if right.is_free else in_thousands(least[1], 1e6),
                *map(in_thousands, V),
                *([in_thousands(max(T), 1e6)] if analysis.is_twisted else []),
            )
        )
    header = ["Campata", "$M_min_sx$", "$M_max$", "in $x$", "$M_min_dx$", "$V_max$", "$V_min$"]
    caption = f"Inviluppo {analysis.strength_kind.label} per campata, in kN e m."
    t.table(caption, header + ["$|T|$"] * analysis.is_twisted, rows)
    extremes = {q.M_max: max(sagging), q.M_min: min(hogging), q.V_max: max(shears)}
    if analysis.is_twisted:
        extremes[q.T_max] = max(torques)
    return {
        each: t.given(each, value if abs(value) > 1e-3 else 0.0, origin=Origin.SOLVER)
        for each, value in extremes.items()
    }


def show_deflections(t: Sheet, analysis: Analysis) -> None:
    beam, kind, diagram = analysis.beam, analysis.kinds[-1], analysis.response.axis_moment
    inertia = sum(
        (y0 * z1 - y1 * z0) * (z0 * z0 + z0 * z1 + z1 * z1) / 12
        for ring in beam.section.rings
        for (y0, z0), (y1, z1) in edges(ring)
    )
    t.note(
        "La deformata è quella elastica istantanea della sezione di solo calcestruzzo, con "
        "{E_cm=}, nella combinazione {kind}. Illustra il comportamento del modello: non tiene "
        "conto di fessurazione, viscosità e ritiro, e non è una verifica.",
        kind=kind.label,
        E_cm=t[q.E_cm],
    )
    t.given(q.I_c, inertia, "Momento d'inerzia della sezione", origin=Origin.GEOMETRY)
    stations = diagram.grid(0.0, beam.length, beam.length / 400)
    effects = elastic_line(beam.nodes, diagram, stations) / (t[q.E_cm] * inertia)
    envelope = analysis.envelopes[kind]
    shapes = [envelope.high[0] @ effects, *(envelope.bound(effects, sense) for sense in (1, -1))]
    t.given(q.v_max, float(np.max(shapes)), origin=Origin.SOLVER)
    t.diagram("Deformata elastica.", deflection_plot(t, analysis, stations.x, shapes))
