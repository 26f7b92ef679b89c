"""What the rows of reinforcement carry, and the slab beyond them."""

from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.punching import lengths
from calcnotes.checks.elements.punching.zones import Zone
from calcnotes.model.punching import Rows
from calcnotes.quantities.punching import Punching as q
from calcnotes.trace.expression import Expr, bare, having, maximum, minimum, sin, term
from calcnotes.trace.formula import Formula
from calcnotes.trace.items import Origin
from calcnotes.trace.symbols import OWN_RULE
from calcnotes.trace.units import MPa, mm
from calcnotes.trace.values import Value

REF, OUTER, EXTENT = "punching.steel", "punching.outer", "punching.extent"


effective_strength = Formula(
    q.f_ywd_ef, minimum(having(250 + 0.25 * bare(q.d, mm), MPa), q.f_yd), REF
)
effective_rows = Formula(q.n_ef, minimum(1.5 * q.d / q.s_r, q.n_1), REF)
needed_perimeter = Formula(q.u_out, q.beta * q.V_Ed_punching / (q.v_Rd_c * q.d_v), EXTENT)
resistance = Formula(
    q.v_Rd,
    maximum(q.v_Rd_c, minimum(q.v_Rd_cs, q.v_Rd_lim)),
    "punching.reinforced",
    "Resistenza a punzonamento, mai minore di quella senza armatura",
)


def rows_of(zone: Zone) -> Rows:
    assert zone.member.rows is not None
    return zone.member.rows


def steel_stress(t: Sheet, zone: Zone, rows: Rows, reach: float) -> Expr:
    """The force that the rows within `reach` give for each unit of one row's area."""
    if zone.rules.method == "eurocode":
        strength = t.calc(effective_strength)
    else:
        strength = t[q.sigma_s_amm if zone.rules.method == "allowable" else q.f_yd]
    count = t.given(q.n_1, len(rows.within(reach)), origin=Origin.GEOMETRY)
    if zone.rules.method == "eurocode" and rows.pitch:
        count = t.calc(effective_rows)
    elif zone.rules.method == "eurocode":
        t.note("Con una sola fila $d$/$s_r$ = 0,67, e il fattore 1,5 $d$/$s_r$ vale 1.", REF)
    stress = term(count) * strength
    return stress if rows.are_vertical else stress * sin(q.alpha_punching)


def concrete_part(t: Sheet, zone: Zone) -> Expr | None:
    """The stress that the concrete carries beside the reinforcement, if any."""
    share = zone.rules.concrete_share
    if not share:
        t.choice("L'intera forza è affidata all'armatura.", "punching.reinforced")
        return None
    return q.v_Rd_c if share == 1 else share * q.v_Rd_c


def reinforced_resistance(t: Sheet, zone: Zone, rows: Rows, reach: float) -> Value:
    steel = steel_stress(t, zone, rows, reach) * q.A_sw_punching / (q.u_1 * q.d_v)
    concrete = concrete_part(t, zone)
    return t.derive(q.v_Rd_cs, steel if concrete is None else concrete + steel, ref=REF)


def outer_distance(t: Sheet, zone: Zone, rows: Rows) -> float:
    """From the loaded area to the outer perimeter."""
    chosen = t.departure("k_out")
    k_out = zone.rules.k_out if chosen is None else float(chosen)
    return rows.distances[-1] + k_out * zone.depth


def outer_reach(t: Sheet, zone: Zone) -> Value:
    return t.parameter(q.k_out, zone.rules.k_out, ref=EXTENT)


def outer_perimeter(t: Sheet, zone: Zone) -> Value:
    """`u_out_ef`, beyond the last row."""
    count = rows_of(zone).count
    last = lengths.row_distance(t, count)
    distance = t.derive(q.a_out, last + outer_reach(t, zone) * q.d, ref=EXTENT)
    shape = zone.perimeter(distance)
    gross = lengths.gross_length(zone, distance, shape.opened, is_round=zone.area.is_round)
    is_sparse = zone.row(last).length / t[q.n_s] > 2 * t[q.d]
    if not is_sparse and distance >= t[q.a_1] and shape.length >= zone.control.length:
        return lengths.effective_length(t, q.u_out_ef, gross, shape, EXTENT)
    length = term(lengths.effective_length(t, q.u_est, gross, shape, EXTENT))
    if is_sparse:
        t.choice(
            "Nell'ultima fila i bracci distano più di 2$d$: a ciascuno si attribuisce solo la "
            "quota 2$d$/$s_t$ del perimetro che gli compete.",
            OWN_RULE,
        )
        length = length * 2 * q.d / lengths.leg_spacing(t, zone, count, last)
    return t.derive(q.u_out_ef, maximum(length, q.u_1), ref=EXTENT)
