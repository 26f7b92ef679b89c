"""The hoops of a dissipative zone: size, pitch and the bars that they hold."""

from calcnotes.checks.seismic.cage import Cage, hoop_sizes
from calcnotes.checks.sheet import Sheet
from calcnotes.codes.rules.seismic import HoopRules
from calcnotes.model.reinforcement import Stirrups
from calcnotes.trace.expression import Expr, having, maximum, minimum, term
from calcnotes.trace.formula import Length, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.units import mm

LEAST_DIAMETER = 6.0


@formula("phi_w_min", mm, "Diametro minimo delle staffe, dello stesso acciaio delle barre")
def least_hoop_diameter(phi_l_max: Length) -> Expr:
    return maximum(having(LEAST_DIAMETER, mm), 0.4 * phi_l_max)


def has_hoops(t: Sheet, hoops: Stirrups | None, ref: str) -> bool:
    """Fails a member with none; raises NotRun if their size is not known."""
    if hoops is None:
        t.fail("Nelle zone dissipative servono staffe di contenimento.", ref)
        return False
    hoop_sizes(hoops)
    return True


def compare_diameter(t: Sheet, rules: HoopRules, largest_bar: float, ref: str) -> None:
    """Needs `phi_w` on the sheet."""
    if rules.diameter_follows_bars:
        t.given("phi_l_max", largest_bar, mm, "Diametro massimo delle barre longitudinali")
        t.calc(least_hoop_diameter, ref)
    else:
        t.given("phi_w_min", LEAST_DIAMETER, mm, "Diametro minimo delle staffe", ref, Origin.CODE)
    t.compare(t["phi_w_min"], t["phi_w"], "Diametro delle staffe", ref)


def compare_pitch(t: Sheet, rules: HoopRules, smallest_bar: float, ref: str, *more: Expr) -> None:
    """Needs `s` on the sheet; `more` are the member's own limits."""
    bar = t.given("phi_l_min", smallest_bar, mm, "Diametro minimo delle barre longitudinali")
    limit = minimum(*more, having(rules.pitch, mm), rules.pitch_in_diameters * term(bar))
    t.derive("s_max", limit, mm, "Passo massimo nella zona dissipativa", ref)
    t.compare(t["s"], t["s_max"], "Passo delle staffe", ref)


def compare_hoops(t: Sheet, rules: HoopRules, cage: Cage, ref: str) -> None:
    """Needs `phi_w`, `s` and `b_c` on the sheet."""
    by_side = [term(t["b_c"]) / rules.pitches_in_side] if rules.pitches_in_side else []
    compare_pitch(t, rules, cage.smallest_bar, ref, *by_side)
    compare_diameter(t, rules, cage.largest_bar, ref)
    if cage.sides:
        _compare_ties(t, rules, cage, ref)


def _compare_ties(t: Sheet, rules: HoopRules, cage: Cage, ref: str) -> None:
    t.choice(
        "Staffe e legature, distribuite uniformemente, vincolano {long} barre su ciascun lato da "
        "{depth} mm e {short} su ciascun lato da {width} mm, comprese quelle d'angolo.",
        long=cage.legs_y, depth=float(cage.depth), short=cage.legs_z, width=float(cage.width),
    )  # fmt: skip
    if rules.tied_gap:
        what, limit = "Distanza tra barre vincolate consecutive", rules.tied_gap
        gap = max(max(side.tied_gaps) for side in cage.sides)
    else:
        what, limit = "Distanza di una barra libera da una vincolata", rules.free_gap or 0.0
        gap = max(side.free_gap for side in cage.sides)
        if max(side.most_free_in_a_row for side in cage.sides) > 1:
            t.fail("Deve essere vincolata almeno una barra ogni due.", ref)
    t.given("i_v", gap, mm, what, origin=Origin.GEOMETRY)
    t.given("i_v_max", limit, mm, "Distanza massima ammessa", ref, Origin.CODE)
    t.compare(t["i_v"], t["i_v_max"], what, ref)
