"""How much a cage confines its core, and how much the ductility demand asks for."""

from collections import Counter
from typing import Any

from calcnotes.checks.actions.behaviour import basic_behaviour_factor, periods
from calcnotes.checks.core.check import NotRun, Subject
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.geometry.cage import Cage
from calcnotes.codes.rules.seismic import ClassRules, HoopRules
from calcnotes.quantities.bending import Bending
from calcnotes.quantities.deflection import Deflection
from calcnotes.quantities.seismic import Seismic as q
from calcnotes.trace.expression import Expr, having, maximum, minimum, pi, term, total
from calcnotes.trace.formula import NO_CLAUSE, Formula, Ratio, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.units import mm
from calcnotes.trace.values import Value

_DEMAND = "seismic.ductility"
_NO_PERIODS = "La domanda di duttilità dipende dai periodi: mancano i parametri «T1» e «TC»."


leg_area = Formula(q.A_st, pi * q.phi_w**2 / 4, NO_CLAUSE)
hoop_ratio = Formula(
    q.omega_wd,
    q.A_st
    * (q.n_y * q.b_0 + q.n_z * Deflection.h_0)
    / (q.b_0 * Deflection.h_0 * q.s)
    * (q.f_yd / q.f_cd),
    "seismic.column_steel",
)
circular_hoop_ratio = Formula(
    q.omega_wd, 4 * q.A_st / (q.D_0 * q.s) * (q.f_yd / q.f_cd), "seismic.column_steel"
)
hoop_ratio_each_way = Formula(
    q.omega_st,
    minimum(q.n_z / q.b_0, q.n_y / Deflection.h_0) * (q.A_st / q.s) * (q.f_yd / q.f_cd),
    "seismic.column_steel",
    "Rapporto meccanico delle staffe, nella direzione meno armata",
)
circular_ratio_each_way = Formula(
    q.omega_st, 2 * q.A_st / (q.D_0 * q.s) * (q.f_yd / q.f_cd), NO_CLAUSE
)
efficiency_in_plan = Formula(
    q.alpha_n, maximum(1 - q.Sigma_b2 / (6 * q.b_0 * Deflection.h_0), 0), "seismic.column_steel"
)
efficiency_along = Formula(
    q.alpha_s, (1 - q.s / (2 * q.b_0)) * (1 - q.s / (2 * Deflection.h_0)), "seismic.column_steel"
)
circular_efficiency = Formula(
    q.alpha_s,
    (1 - q.s / (2 * q.D_0)) ** 2,
    "seismic.column_steel",
    "Efficacia del confinamento, con staffe circolari singole",
)


@formula(Bending.mu_varphi, _DEMAND, "Domanda di duttilità di curvatura, per $T_1$ ≥ $T_C$")
def ductility_at_long_period(q_0: Ratio) -> Expr:
    return 1.2 * (2 * q_0 - 1)


@formula(Bending.mu_varphi, _DEMAND, "Domanda di duttilità di curvatura, per $T_1$ < $T_C$")
def ductility_at_short_period(q_0: Ratio) -> Expr:
    return 1.2 * (1 + 2 * (q_0 - 1) * (q.T_C / q.T_1))


@formula(q.omega_req, "seismic.column_steel")
def needed_confinement(nu_d: Ratio) -> Expr:
    return maximum(30 * Bending.mu_varphi * nu_d * q.eps_yd * (q.b_c / q.b_0) - 0.035, 0)


def describe_core(t: Sheet, cage: Cage) -> None:
    """Needs `phi_w`; `b_0` goes with the least side, whichever way it lies."""
    axis = ", all'asse delle staffe"
    if not cage.sides:
        core = t.given(q.D_0, cage.core_width, f"Diametro del nucleo{axis}", "", Origin.GEOMETRY)
        t.alias(q.b_0, core)
    else:
        ways = [(cage.core_width, cage.legs_y), (cage.core_depth, cage.legs_z)]
        (short, short_legs), (long, long_legs) = ways if cage.width <= cage.depth else ways[::-1]
        t.given(q.b_0, short, f"Lato minore del nucleo{axis}", origin=Origin.GEOMETRY)
        t.given(Deflection.h_0, long, f"Lato maggiore del nucleo{axis}", origin=Origin.GEOMETRY)
        t.alias(q.n_y, t.given(q.n_1, short_legs))
        t.alias(q.n_z, t.given(q.n_2, long_legs))
    t.calc(leg_area)


def mechanical_ratio(t: Sheet, cage: Cage, ref: str) -> Value:
    describe_core(t, cage)
    return t.calc(hoop_ratio if cage.sides else circular_hoop_ratio, ref)


def compare_least_hoops(t: Sheet, rules: HoopRules, cage: Cage, ref: str, *, is_base: bool) -> None:
    if rules.least_ratio_each_way:
        describe_core(t, cage)
        found = t.calc(hoop_ratio_each_way if cage.sides else circular_ratio_each_way, ref)
        least = rules.least_ratio_each_way
    elif rules.least_ratio:
        found = mechanical_ratio(t, cage, ref)
        least = (is_base and rules.least_ratio_at_base) or rules.least_ratio
    else:
        return
    t.given(q.omega_min, least, ref=ref, origin=Origin.CODE)
    t.compare(t[q.omega_min], found, "Quantità minima di staffe", ref)


def structure_factors(t: Sheet, rules: ClassRules) -> Value:
    """`T_1` and `T_C`, if they are given, and the `q_0` that it returns."""
    if not periods(t) and t.departure("q0") is None:
        raise NotRun(_NO_PERIODS)
    return basic_behaviour_factor(t, rules)


def compare_confinement(
    t: Sheet, subject: Subject[Any], cage: Cage, q_0: Value, axial: Value, ref: str
) -> None:
    """Needs `phi_w`, `s`, `b_c` and the periods; `axial` is ν_d, with the web's steel in a wall."""
    if lacks_periods := t.departure("T1") is None:
        t.note("I periodi non sono dati, ma il confinamento non basta già per la domanda minima.")
    is_long = lacks_periods or t[q.T_1] >= t[q.T_C]
    t.calc(ductility_at_long_period if is_long else ductility_at_short_period, q_0=q_0)
    if t.recording:
        _effective_ratio(t, cage, ref)
    else:
        t.adopt(subject.memo(_provided, t[q.phi_w], t[q.s], cage))
    t.calc(needed_confinement, ref, nu_d=axial)
    t.compare(t[q.omega_req], t[q.omega_eff], "Confinamento della zona dissipativa di base", ref)
    if lacks_periods and not t.has_failed:
        raise NotRun(_NO_PERIODS)


def _provided(subject: Subject[Any], phi_w: Value, s: Value, cage: Cage) -> dict[str, Value]:
    t = subject.data.branch()
    t.known.update(phi_w=phi_w, s=s)
    _effective_ratio(t, cage, "")
    return {key: t[key] for key in ("b_0", "omega_wd", "omega_eff")}


def _effective_ratio(t: Sheet, cage: Cage, ref: str) -> Value:
    effective = term(mechanical_ratio(t, cage, ref))
    if t[q.s] >= 2 * t[q.b_0]:
        return t.given(q.omega_eff, 0, "Staffe troppo rade per confinare", ref, Origin.CODE)
    if cage.sides:
        gaps = Counter(round(gap, 1) for side in cage.sides for gap in side.tied_gaps)
        squares = total(count * having(gap, mm) ** 2 for gap, count in gaps.items())
        what = "Somma dei quadrati delle distanze tra barre vincolate consecutive"
        t.alias(q.Sigma_b2, t.derive(q.S_b, squares, what, ref))
        effective = (
            term(t.calc(efficiency_in_plan, ref)) * t.calc(efficiency_along, ref) * effective
        )
    else:
        effective = t.calc(circular_efficiency, ref) * effective
    return t.derive(q.omega_eff, effective, ref=ref)
