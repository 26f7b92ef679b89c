"""The shear stress along the root of a flange."""

from calcnotes.checks.flange.outstands import Flange, steel_beyond_web
from calcnotes.checks.section.tension import TensionSteel, effective_depth
from calcnotes.checks.shear import moments, truss
from calcnotes.checks.sheet import Sheet
from calcnotes.checks.torsion.wall import Beam, use_wall
from calcnotes.model.continuous import CutFromBeam
from calcnotes.model.forces import Combination
from calcnotes.model.shear import Support
from calcnotes.model.spans import Scheme, Span
from calcnotes.trace.expression import Expr, maximum, minimum, term
from calcnotes.trace.formula import Area, Force, Length, Moment, Ratio, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.symbols import OWN_RULE
from calcnotes.trace.units import MPa, kN, kNm, mm, mm2, ratio
from calcnotes.trace.values import Value

REF = "junction.flange"
_SHARE = "Quota della forza del corrente che attraversa un attacco dell'ala"


@formula("V_m", kN, "Taglio medio nel quarto di luce presso l'appoggio")
def mean_shear(V_Ed: Force, M_max: Moment, L: Length) -> Expr:
    """3/4 of V under a uniform load; a greater moment tells of loads nearer to mid-span."""
    return minimum(V_Ed, maximum(0.75 * V_Ed, 3 * M_max / L))


@formula("k_f", ratio, _SHARE)
def steel_share(A_s_f: Area, A_s: Area) -> Expr:
    return A_s_f / A_s


@formula("v_Ed", MPa, "Tensione tangenziale all'attacco dell'ala")
def root_stress(k_f: Ratio, V_m: Force, z: Length, h_f: Length) -> Expr:
    return k_f * V_m / (z * h_f)


@formula("v_Ed", MPa, "Tensione tangenziale all'attacco dell'ala, con il flusso della torsione")
def twisted_root_stress(
    k_f: Ratio, V_m: Force, z: Length, h_f: Length, T_Ed: Moment, A_k: Area
) -> Expr:
    return k_f * V_m / (z * h_f) + T_Ed / (2 * A_k * h_f)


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
        return t.calc(root_stress, REF, h_f=t[flange.thickness])
    t.given("T_Ed", abs(forces.T), kNm, "Momento torcente concomitante, in valore assoluto")
    use_wall(t, subject, in_full=False)
    return t.calc(twisted_root_stress, REF, h_f=t[flange.thickness])


def _shear(t: Sheet, subject: Beam, forces: Combination) -> None:
    t.given("V_Ed", abs(forces.V), kN, "Taglio di progetto, in valore assoluto")
    span = _simple_span(subject)
    if span is None:
        t.note("A favore di sicurezza il taglio non è mediato su un tratto di trave.")
        t.alias("V_m", t["V_Ed"])
        return
    t.choice(
        "Campata appoggiata con carico distribuito: lo scorrimento è mediato su metà della "
        "distanza tra l'appoggio e la mezzeria.",
        REF,
    )
    t.given("L", span.length, mm, "Luce")
    greatest = subject.memo(moments.own_moments)[True]
    t.given("M_max", greatest, kNm, "Massimo momento positivo tra le combinazioni")
    t.calc(mean_shear, OWN_RULE)


def _simple_span(subject: Beam) -> Span | None:
    """If the input describes one, under a distributed load."""
    member = subject.member
    span, support = member.option(Span), member.option(Support)
    is_cut = member.option(CutFromBeam) is not None
    if span is None or is_cut or (support and support.near_load):
        return None
    return span if span.scheme is Scheme.SIMPLE and not span.has_point_load else None


def _compressed(t: Sheet, flange: Flange) -> None:
    if t.departure("z") is None and t[flange.thickness] < t["d"]:
        arm = term(t["d"]) - term(t[flange.thickness]) / 2
        t.derive("z", arm, mm, "Braccio, con la compressione al centro dell'ala")
    else:
        truss.lever_arm(t)
    width = term(t[flange.width])
    whole = width if flange.roots == 1 else flange.roots * width
    t.derive("k_f", (width - t[flange.web]) / whole, ratio, _SHARE, REF)


def _stretched(t: Sheet, subject: Beam, steel: TensionSteel) -> None:
    truss.lever_arm(t)
    beyond = steel_beyond_web(subject.member, steel.face)
    if not beyond:
        t.given("k_f", 0, ratio, "Nessuna barra tesa è fuori dall'anima", origin=Origin.GEOMETRY)
        return
    t.given("A_s", steel.area, mm2, "Armatura tesa", origin=Origin.GEOMETRY)
    description = "Armatura tesa nell'ala, oltre un attacco"
    t.given("A_s_f", beyond, mm2, description, origin=Origin.GEOMETRY)
    t.calc(steel_share, REF)
