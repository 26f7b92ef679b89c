"""A wall's geometry and steel, as data on its sheet."""

import math

from calcnotes.checks.sheet import Sheet
from calcnotes.checks.wall.drawing import wall_drawings
from calcnotes.codes.rules.seismic import SeismicRules
from calcnotes.model.seismic import Ductility
from calcnotes.model.wall_steel import WallSteel
from calcnotes.model.walls import Wall
from calcnotes.trace.expression import Expr, maximum, minimum, pi, term
from calcnotes.trace.formula import Area, AreaPerLength, Length, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.numbers import amount
from calcnotes.trace.units import m, mm, mm2, mm2_per_m, percent, ratio

_STOREYS_OF_A_LOW_BUILDING = 6


@formula("A_c", mm2, "Area della sezione di calcestruzzo")
def wall_area(l_w: Length, b_w: Length) -> Expr:
    return l_w * b_w


@formula("a_s", mm2_per_m, "Armatura delle due facce")
def steel_of_both_faces(phi: Length, s: Length) -> Expr:
    return 2 * pi * phi**2 / (4 * s)


@formula("rho", percent, "Rapporto geometrico")
def web_ratio(a_s: AreaPerLength, b_w: Length) -> Expr:
    return a_s / b_w


@formula("A_s", mm2, "Armatura verticale totale")
def vertical_steel(A_s_e: Area, A_s_v: Area) -> Expr:
    return 2 * A_s_e + A_s_v


@formula("lambda_w", ratio, "Rapporto di forma")
def aspect_ratio(h_w: Length, l_w: Length) -> Expr:
    return h_w / l_w


def describe_wall(t: Sheet, wall: Wall) -> None:
    whole, end = wall_drawings(wall)
    t.diagram("Sezione della parete; quote in millimetri.", whole)
    t.diagram("Particolare di un'estremità; le due estremità sono uguali.", end)
    t.given("l_w", wall.section.height, mm, "Lunghezza in pianta")
    t.given("b_w", wall.section.width, mm, "Spessore")
    for key, size, unit, description in (
        ("h_w", wall.height, mm, "Altezza della parete"),
        ("h_s", wall.storey_height, mm, "Altezza libera di piano"),
        ("n_p", wall.storeys, ratio, "Numero di piani della costruzione"),
    ):
        if size:
            t.given(key, size, unit, description)
    _steel(t, wall)
    t.calc(wall_area)
    t.alias("b", t["b_w"])  # for the checks that any section gets
    t.alias("h", t["l_w"])
    _web(t, wall.steel)
    if wall.option(Ductility) and t.code.has(SeismicRules):
        _critical_zone(t, wall)
    _extent(t, wall)


def _steel(t: Sheet, wall: Wall) -> None:
    steel = wall.steel
    t.given("c", steel.cover, mm, "Distanza tra il bordo e l'asse delle barre verticali")
    t.given("phi_h", steel.horizontal.diameter, mm, "Diametro delle barre orizzontali")
    t.given("s_h", steel.horizontal.pitch, mm, "Passo delle barre orizzontali")
    t.given("phi_v", steel.vertical.diameter, mm, "Diametro delle barre verticali d'anima")
    t.given("s_v", steel.vertical.pitch, mm, "Passo delle barre verticali d'anima")
    web = [each for each in wall.layers if each.face == "laterale"]
    ends = f"Barre di ciascuna estremità, {steel.end.bars}"
    t.given("A_s_e", steel.end.bars.area, mm2, ends, origin=Origin.GEOMETRY)
    pairs = f"Barre verticali d'anima, {len(web)} coppie equidistanti"
    t.given("A_s_v", sum(each.area for each in web), mm2, pairs, origin=Origin.GEOMETRY)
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
            key=f"a_s{way}",
            description=f"Armatura {name}, sulle due facce",
            phi=t[f"phi_{way}"],
            s=t[f"s_{way}"],
        )
        what = f"Rapporto geometrico dell'armatura {name}"
        t.calc(web_ratio, key=f"rho_{way}", description=what, a_s=area)
    t.alias("a_sw", t["a_sh"])  # the horizontal bars are the truss's stirrups


def _critical_zone(t: Sheet, wall: Wall) -> None:
    t.calc(aspect_ratio, "seismic.wall")
    shape = "snella, poiché $lambda_w$ > 2" if wall.is_slender else "tozza, poiché $lambda_w$ ≤ 2"
    t.choice(f"La parete è {shape}.", "seismic.wall")
    limits = [maximum(t["l_w"], term(t["h_w"]) / 6), 2 * term(t["l_w"])]
    if wall.storey_height and (wall.storeys or math.inf) <= _STOREYS_OF_A_LOW_BUILDING:
        limits.append(term(t["h_s"]))
    elif wall.storey_height:
        limits.append(2 * term(t["h_s"]))
    if not (wall.storey_height and wall.storeys):
        t.choice("In mancanza dei dati sui piani si assume l'altezza critica maggiore.")
    description = "Altezza critica, cioè della zona dissipativa di base"
    t.derive("h_cr", minimum(*limits), mm, description, "seismic.wall_demand")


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
