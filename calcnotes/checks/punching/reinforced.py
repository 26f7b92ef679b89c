"""What the rows of reinforcement carry, and the slab beyond them."""

from calcnotes.checks.punching import lengths
from calcnotes.checks.punching.zones import Zone
from calcnotes.checks.sheet import Sheet
from calcnotes.model.punching import Rows
from calcnotes.trace.expression import Expr, bare, having, maximum, minimum, sin, term
from calcnotes.trace.formula import Force, Length, Ratio, Stress, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.symbols import OWN_RULE
from calcnotes.trace.units import MPa, mm, ratio
from calcnotes.trace.values import Value

REF, OUTER, EXTENT = "punching.steel", "punching.outer", "punching.extent"


@formula("f_ywd_ef", MPa, "Resistenza efficace dell'armatura")
def effective_strength(d: Length, f_yd: Stress) -> Expr:
    return minimum(having(250 + 0.25 * bare(d, mm), MPa), f_yd)


@formula("n_ef", ratio, "File efficaci: 1,5 $d$/$s_r$, ma non più di quelle presenti")
def effective_rows(d: Length, s_r: Length, n_1: Ratio) -> Expr:
    return minimum(1.5 * d / s_r, n_1)


@formula("u_out", mm, "Perimetro su cui l'armatura non è più necessaria")
def needed_perimeter(beta: Ratio, V_Ed: Force, v_Rd_c: Stress, d_v: Length) -> Expr:
    return beta * V_Ed / (v_Rd_c * d_v)


@formula("v_Rd", MPa, "Resistenza a punzonamento, mai minore di quella senza armatura")
def resistance(v_Rd_c: Stress, v_Rd_cs: Stress, v_Rd_lim: Stress) -> Expr:
    return maximum(v_Rd_c, minimum(v_Rd_cs, v_Rd_lim))


def rows_of(zone: Zone) -> Rows:
    assert zone.member.rows is not None
    return zone.member.rows


def steel_stress(t: Sheet, zone: Zone, rows: Rows, reach: float) -> Expr:
    """The force that the rows within `reach` give for each unit of one row's area."""
    if zone.rules.method == "eurocode":
        strength = t.calc(effective_strength, REF)
    else:
        strength = t["sigma_s_amm" if zone.rules.method == "allowable" else "f_yd"]
    crossing = "File che attraversano la superficie di rottura"
    count = t.given("n_1", len(rows.within(reach)), ratio, crossing, origin=Origin.GEOMETRY)
    if zone.rules.method == "eurocode" and rows.pitch:
        count = t.calc(effective_rows, REF)
    elif zone.rules.method == "eurocode":
        t.note("Con una sola fila $d$/$s_r$ = 0,67, e il fattore 1,5 $d$/$s_r$ vale 1.", REF)
    stress = term(count) * strength
    return stress * sin(t["alpha"]) if "alpha" in t else stress


def concrete_part(t: Sheet, zone: Zone) -> Expr | None:
    share = zone.rules.concrete_share
    if not share:
        t.choice("L'intera forza è affidata all'armatura.", "punching.reinforced")
        return None
    return term(t["v_Rd_c"]) if share == 1 else share * term(t["v_Rd_c"])


def reinforced_resistance(t: Sheet, zone: Zone, rows: Rows, reach: float) -> Value:
    steel = steel_stress(t, zone, rows, reach) * t["A_sw"] / (term(t["u_1"]) * t["d_v"])
    concrete = concrete_part(t, zone)
    whole = steel if concrete is None else concrete + steel
    return t.derive("v_Rd_cs", whole, MPa, "Resistenza con l'armatura a punzonamento", REF)


def outer_distance(t: Sheet, zone: Zone, rows: Rows) -> float:
    chosen = t.departure("k_out")
    k_out = zone.rules.k_out if chosen is None else float(chosen)
    return rows.distances[-1] + k_out * zone.depth


def outer_reach(t: Sheet, zone: Zone) -> Value:
    description = "Distanza del perimetro esterno dall'ultima fila, in altezze utili"
    return t.parameter("k_out", zone.rules.k_out, ratio, description, EXTENT)


def outer_perimeter(t: Sheet, zone: Zone) -> Value:
    """`u_out_ef`, beyond the last row."""
    count = rows_of(zone).count
    last = lengths.row_distance(t, count)
    reach = last + term(outer_reach(t, zone)) * t["d"]
    distance = t.derive("a_out", reach, mm, "Distanza del perimetro esterno", EXTENT)
    shape = zone.perimeter(distance)
    gross = lengths.gross_length(t, distance, shape.opened, is_round=zone.area.is_round)
    description = "Perimetro esterno efficace"
    is_sparse = zone.row(last).length / t["n_s"] > 2 * t["d"]
    if not is_sparse and distance >= t["a_1"] and shape.length >= zone.control.length:
        return lengths.effective_length(t, "u_out_ef", gross, shape, description, EXTENT)
    length = term(lengths.effective_length(t, "u_est", gross, shape, "Perimetro esterno", EXTENT))
    if is_sparse:
        t.choice(
            "Nell'ultima fila i bracci distano più di 2$d$: a ciascuno si attribuisce solo la "
            "quota 2$d$/$s_t$ del perimetro che gli compete.",
            OWN_RULE,
        )
        length = length * 2 * t["d"] / lengths.leg_spacing(t, zone, count, last)
    return t.derive("u_out_ef", maximum(length, t["u_1"]), mm, description, EXTENT)
