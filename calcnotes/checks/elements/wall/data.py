"""A wall's geometry and steel, as data on its sheet."""

import math

from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.wall.drawing import wall_drawings
from calcnotes.codes.rules.seismic import SeismicRules
from calcnotes.model.seismic import Ductility
from calcnotes.model.walls import Wall
from calcnotes.quantities.wall import Wall as q
from calcnotes.trace.expression import maximum, minimum, pi
from calcnotes.trace.formula import NO_CLAUSE, Formula
from calcnotes.trace.items import Origin
from calcnotes.trace.numbers import amount
from calcnotes.trace.units import m

_STOREYS_OF_A_LOW_BUILDING = 6

wall_area = Formula(q.A_c, q.l_w * q.b_w, NO_CLAUSE)
steel_of_both_faces = Formula(q.a_s, 2 * pi * q.phi**2 / (4 * q.s), NO_CLAUSE)
web_ratio = Formula(q.rho, q.a_s / q.b_w, NO_CLAUSE)
vertical_steel = Formula(q.A_s, 2 * q.A_s_e + q.A_s_v, NO_CLAUSE, "Armatura verticale totale")
aspect_ratio = Formula(q.lambda_w, q.h_w / q.l_w, "seismic.wall")


def describe_wall(t: Sheet, wall: Wall) -> None:
    whole, end = wall_drawings(wall)
    t.diagram("Sezione della parete; quote in millimetri.", whole)
    t.diagram("Particolare di un'estremità; le due estremità sono uguali.", end)
    t.given(q.l_w, wall.section.height)
    t.given(q.b_w, wall.section.width, "Spessore")
    for datum, size in ((q.h_w, wall.height), (q.h_s, wall.storey_height), (q.n_p, wall.storeys)):
        if size:
            t.given(datum, size)
    _steel(t, wall)
    t.calc(wall_area)
    t.alias(q.b, t[q.b_w])  # for the checks that any section gets
    t.alias(q.h, t[q.l_w])
    _web(t)
    if wall.option(Ductility) and t.code.has(SeismicRules):
        _critical_zone(t, wall)
    _extent(t, wall)


def _steel(t: Sheet, wall: Wall) -> None:
    steel = wall.steel
    t.given(q.c, steel.cover)
    t.given(q.phi_h, steel.horizontal.diameter)
    t.given(q.s_h, steel.horizontal.pitch)
    t.given(q.phi_v, steel.vertical.diameter)
    t.given(q.s_v, steel.vertical.pitch)
    web = [each for each in wall.layers if each.face == "laterale"]
    ends = f"Barre di ciascuna estremità, {steel.end.bars}"
    t.given(q.A_s_e, steel.end.bars.area, ends, origin=Origin.GEOMETRY)
    pairs = f"Barre verticali d'anima, {len(web)} coppie equidistanti"
    t.given(q.A_s_v, sum(each.area for each in web), pairs, origin=Origin.GEOMETRY)
    if not steel.end.length and len(steel.end.rows()) > 1:
        t.choice(
            "La lunghezza della zona di estremità non è data: le sue barre si dispongono su file "
            "a {pitch} mm l'una dall'altra, come in figura.",
            pitch=steel.end_pitch,
        )
    if steel.inclined:
        t.note(
            "Alla base sono disposte {bars} inclinate, metà per verso, trascurate nella "
            "verifica a pressoflessione. Vanno ancorate sui due lati del piano di scorrimento "
            "e salgono almeno fino alla minore tra $l_w$/2 e $h_w$/2.",
            bars=str(steel.inclined.bars),
        )
    t.calc(vertical_steel)


def _web(t: Sheet) -> None:
    meshes = (q.phi_h, q.s_h, q.a_sh, q.rho_h), (q.phi_v, q.s_v, q.a_sv, q.rho_v)
    for phi, s, area, ratio in meshes:
        t.calc(steel_of_both_faces, into=area, description=area.meaning, phi=t[phi], s=t[s])
        t.calc(web_ratio, into=ratio, description=ratio.meaning, a_s=t[area])
    t.alias(q.a_sw, t[q.a_sh])  # the horizontal bars are the truss's stirrups


def _critical_zone(t: Sheet, wall: Wall) -> None:
    t.calc(aspect_ratio)
    shape = "snella, poiché $lambda_w$ > 2" if wall.is_slender else "tozza, poiché $lambda_w$ ≤ 2"
    t.choice(f"La parete è {shape}.", "seismic.wall")
    limits = [maximum(q.l_w, q.h_w / 6), 2 * q.l_w]
    if wall.storey_height:
        is_low = (wall.storeys or math.inf) <= _STOREYS_OF_A_LOW_BUILDING
        limits.append(q.h_s if is_low else 2 * q.h_s)
    if not (wall.storey_height and wall.storeys):
        t.choice("In mancanza dei dati sui piani si assume l'altezza critica maggiore.")
    t.derive(q.h_cr, minimum(*limits), ref="seismic.wall_demand")


def _extent(t: Sheet, wall: Wall) -> None:
    low, high = wall.stretch
    where = "su tutta l'altezza"
    if low or math.isfinite(high):
        top = f"alla quota {amount(high, m)}" if math.isfinite(high) else "alla sommità"
        where = f"dalla quota {amount(low, m)} {top}; gli altri tratti non sono qui verificati"
    t.note(
        "Sezione e armature sono costanti {where}. $M$ e $V$ agiscono nel piano della parete e, se "
        "non è indicata una quota, si riferiscono alla base.",
        where=where,
    )
    if wall.has_table_rows:
        t.caution(
            "Le righe lette da tabella non hanno quota e sono tutte verificate come sollecitazioni "
            "alla base. Per una sezione più in alto ciò non è a favore di sicurezza: mancano la "
            "traslazione dei momenti e l'inviluppo del taglio."
        )
