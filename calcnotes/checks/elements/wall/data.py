"""A wall's geometry and steel, as data on its sheet."""

import math

from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.wall.drawing import wall_drawings
from calcnotes.codes.rules.seismic import SeismicRules
from calcnotes.model.seismic import Ductility
from calcnotes.model.wall_steel import WallSteel
from calcnotes.model.walls import Wall
from calcnotes.quantities.by_hand import ByHand
from calcnotes.quantities.cracking import Cracking
from calcnotes.quantities.wall import Wall as q
from calcnotes.trace.expression import Expr, maximum, minimum, pi, term
from calcnotes.trace.formula import NO_CLAUSE, AreaPerLength, Formula, Length, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.numbers import amount
from calcnotes.trace.quantity import legacy
from calcnotes.trace.units import m, mm, ratio

_STOREYS_OF_A_LOW_BUILDING = 6


wall_area = Formula(q.A_c, q.l_w * q.b_w, NO_CLAUSE)


@formula(q.a_s, NO_CLAUSE)
def steel_of_both_faces(phi: Length, s: Length) -> Expr:
    return 2 * pi * phi**2 / (4 * s)


@formula(q.rho, NO_CLAUSE)
def web_ratio(a_s: AreaPerLength) -> Expr:
    return a_s / q.b_w


vertical_steel = Formula(q.A_s, 2 * q.A_s_e + q.A_s_v, NO_CLAUSE, "Armatura verticale totale")
aspect_ratio = Formula(q.lambda_w, q.h_w / q.l_w, "seismic.wall")


def describe_wall(t: Sheet, wall: Wall) -> None:
    whole, end = wall_drawings(wall)
    t.diagram("Sezione della parete; quote in millimetri.", whole)
    t.diagram("Particolare di un'estremità; le due estremità sono uguali.", end)
    t.given(q.l_w, wall.section.height)
    t.given(q.b_w, wall.section.width, "Spessore")
    for key, size, unit, description in (
        ("h_w", wall.height, mm, "Altezza della parete"),
        ("h_s", wall.storey_height, mm, "Altezza libera di piano"),
        ("n_p", wall.storeys, ratio, "Numero di piani della costruzione"),
    ):
        if size:
            t.given(legacy(key, unit), size, description)
    _steel(t, wall)
    t.calc(wall_area)
    t.alias(q.b, t[q.b_w])  # for the checks that any section gets
    t.alias(q.h, t[q.l_w])
    _web(t, wall.steel)
    if wall.option(Ductility) and t.code.has(SeismicRules):
        _critical_zone(t, wall)
    _extent(t, wall)


def _steel(t: Sheet, wall: Wall) -> None:
    steel = wall.steel
    t.given(ByHand.c, steel.cover)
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


def _web(t: Sheet, steel: WallSteel) -> None:
    for way, name in (("h", "orizzontale"), ("v", "verticale d'anima")):
        area = t.calc(
            steel_of_both_faces,
            into=legacy(f"a_s{way}"),
            description=f"Armatura {name}, sulle due facce",
            phi=t[f"phi_{way}"],
            s=t[f"s_{way}"],
        )
        what = f"Rapporto geometrico dell'armatura {name}"
        t.calc(web_ratio, into=legacy(f"rho_{way}"), description=what, a_s=area)
    t.alias(q.a_sw, t[q.a_sh])  # the horizontal bars are the truss's stirrups


def _critical_zone(t: Sheet, wall: Wall) -> None:
    t.calc(aspect_ratio)
    shape = "snella, poiché $lambda_w$ > 2" if wall.is_slender else "tozza, poiché $lambda_w$ ≤ 2"
    t.choice(f"La parete è {shape}.", "seismic.wall")
    limits = [maximum(t[q.l_w], term(t[q.h_w]) / 6), 2 * term(t[q.l_w])]
    if wall.storey_height and (wall.storeys or math.inf) <= _STOREYS_OF_A_LOW_BUILDING:
        limits.append(term(t[q.h_s]))
    elif wall.storey_height:
        limits.append(2 * term(t[q.h_s]))
    if not (wall.storey_height and wall.storeys):
        t.choice("In mancanza dei dati sui piani si assume l'altezza critica maggiore.")
    description = "Altezza critica, cioè della zona dissipativa di base"
    t.derive(Cracking.h_cr, minimum(*limits), description, "seismic.wall_demand")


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
