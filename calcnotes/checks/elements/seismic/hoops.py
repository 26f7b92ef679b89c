"""The hoops of a dissipative zone: size, pitch and the bars that they hold."""

from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.geometry.cage import Cage, hoop_sizes
from calcnotes.codes.rules.seismic import HoopRules
from calcnotes.model.reinforcement import Stirrups
from calcnotes.quantities.detailing import Detailing
from calcnotes.quantities.seismic import Seismic as q
from calcnotes.trace.expression import Expr, having, maximum, minimum
from calcnotes.trace.formula import Formula
from calcnotes.trace.items import Origin
from calcnotes.trace.units import mm

LEAST_DIAMETER = 6.0

least_hoop_diameter = Formula(
    Detailing.phi_w_min,
    maximum(having(LEAST_DIAMETER, mm), 0.4 * Detailing.phi_l_max),
    "seismic.column_steel",
    "Diametro minimo delle staffe, dello stesso acciaio delle barre",
)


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
        t.given(Detailing.phi_l_max, largest_bar, "Diametro massimo delle barre longitudinali")
        t.calc(least_hoop_diameter, ref)
    else:
        t.given(Detailing.phi_w_min, LEAST_DIAMETER, ref=ref, origin=Origin.CODE)
    t.compare(t[Detailing.phi_w_min], t[q.phi_w], "Diametro delle staffe", ref)


def compare_pitch(t: Sheet, rules: HoopRules, smallest_bar: float, ref: str, *more: Expr) -> None:
    """Needs `s` on the sheet; `more` are the member's own limits."""
    t.given(q.phi_l_min, smallest_bar)
    limit = minimum(*more, having(rules.pitch, mm), rules.pitch_in_diameters * q.phi_l_min)
    t.derive(q.s_max, limit, "Passo massimo nella zona dissipativa", ref)
    t.compare(t[q.s], t[q.s_max], "Passo delle staffe", ref)


def compare_hoops(t: Sheet, rules: HoopRules, cage: Cage, ref: str) -> None:
    """Needs `phi_w`, `s` and `b_col` on the sheet."""
    by_side = [q.b_col / rules.pitches_in_side] if rules.pitches_in_side else []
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
    t.given(q.i_v, gap, what, origin=Origin.GEOMETRY)
    t.given(q.i_v_max, limit, ref=ref, origin=Origin.CODE)
    t.compare(t[q.i_v], t[q.i_v_max], what, ref)
