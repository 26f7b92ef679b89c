"""The shear stress along the root of a flange."""

from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.flange.outstands import Flange, steel_beyond_web
from calcnotes.checks.sections.geometry.tension import TensionSteel, effective_depth
from calcnotes.checks.sections.shear import moments, truss
from calcnotes.checks.sections.torsion.wall import Beam, use_wall
from calcnotes.model.continuous import CutFromBeam
from calcnotes.model.forces import Combination
from calcnotes.model.shear import Support
from calcnotes.model.spans import Scheme, Span
from calcnotes.quantities.flange import Flange as q
from calcnotes.trace.expression import maximum, minimum
from calcnotes.trace.formula import Formula
from calcnotes.trace.items import Origin
from calcnotes.trace.symbols import OWN_RULE
from calcnotes.trace.values import Value

REF = "junction.flange"

# 3/4 of V under a uniform load; a greater moment tells of loads nearer to mid-span.
mean_shear = Formula(q.V_m, minimum(q.V_Ed, maximum(0.75 * q.V_Ed, 3 * q.M_max / q.L)), OWN_RULE)
steel_share = Formula(q.k_f, q.A_s_f / q.A_s, REF)
root_stress = Formula(q.v_Ed, q.k_f * q.V_m / (q.z * q.h_f), REF)
twisted_root_stress = Formula(
    q.v_Ed,
    root_stress.tree + q.T_Ed / (2 * q.A_k * q.h_f),
    REF,
    "Tensione tangenziale all'attacco dell'ala, con il flusso della torsione",
)


def acting_stress(
    t: Sheet, subject: Beam, forces: Combination, steel: TensionSteel, flange: Flange
) -> Value:
    """`v_Ed`. The chord's force changes by V/z a unit length, and the flange takes its share."""
    _shear(t, subject, forces)
    effective_depth(t, subject, steel)
    if flange.face == steel.face:
        _stretched(t, subject, steel)
    else:
        _compressed(t, flange)
    if not (forces.T and subject.member.section.holes):
        return t.calc(root_stress, h_f=t[flange.thickness])
    t.given(q.T_Ed, abs(forces.T), "Momento torcente concomitante, in valore assoluto")
    use_wall(t, subject, in_full=False)
    return t.calc(twisted_root_stress, h_f=t[flange.thickness])


def _shear(t: Sheet, subject: Beam, forces: Combination) -> None:
    t.given(q.V_Ed, abs(forces.V), "Taglio di progetto, in valore assoluto")
    span = _simple_span(subject)
    if span is None:
        t.note("A favore di sicurezza il taglio non è mediato su un tratto di trave.")
        t.alias(q.V_m, t[q.V_Ed])
        return
    t.choice(
        "Campata appoggiata con carico distribuito: lo scorrimento è mediato su metà della "
        "distanza tra l'appoggio e la mezzeria.",
        REF,
    )
    t.given(q.L, span.length)
    greatest = subject.memo(moments.own_moments)[True]
    t.given(q.M_max, greatest, "Massimo momento positivo tra le combinazioni")
    t.calc(mean_shear)


def _simple_span(subject: Beam) -> Span | None:
    """If the input describes one, under a distributed load."""
    member = subject.member
    span, support = member.option(Span), member.option(Support)
    is_cut = member.option(CutFromBeam) is not None
    if span is None or is_cut or (support and support.near_load):
        return None
    return span if span.scheme is Scheme.SIMPLE and not span.has_point_load else None


def _compressed(t: Sheet, flange: Flange) -> None:
    if t.departure("z") is None and t[flange.thickness] < t[q.d]:
        arm = q.d - flange.thickness / 2
        t.derive(q.z, arm, "Braccio, con la compressione al centro dell'ala")
    else:
        truss.lever_arm(t)
    whole = flange.width if flange.roots == 1 else flange.roots * flange.width
    t.derive(q.k_f, (flange.width - flange.web) / whole, ref=REF)


def _stretched(t: Sheet, subject: Beam, steel: TensionSteel) -> None:
    truss.lever_arm(t)
    beyond = steel_beyond_web(subject.member, steel.face)
    if not beyond:
        t.given(q.k_f, 0, "Nessuna barra tesa è fuori dall'anima", origin=Origin.GEOMETRY)
        return
    t.given(q.A_s, steel.area, origin=Origin.GEOMETRY)
    t.given(q.A_s_f, beyond, origin=Origin.GEOMETRY)
    t.calc(steel_share)
