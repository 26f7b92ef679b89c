"""How much a cage confines its core, and how much the ductility demand asks for."""

from collections import Counter
from typing import Any

from calcnotes.checks.base import NotRun, Subject
from calcnotes.checks.seismic.behaviour import basic_behaviour_factor, periods
from calcnotes.checks.seismic.cage import Cage
from calcnotes.checks.sheet import Sheet
from calcnotes.codes.rules.seismic import ClassRules, HoopRules
from calcnotes.trace.expression import Expr, having, maximum, minimum, pi, term, total
from calcnotes.trace.formula import Area, Length, Ratio, Stress, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.units import mm, mm2, ratio
from calcnotes.trace.values import Value

_DEMAND = "seismic.ductility"
_NO_PERIODS = "La domanda di duttilità dipende dai periodi: mancano i parametri «T1» e «TC»."


@formula("A_st", mm2, "Area di un braccio")
def leg_area(phi_w: Length) -> Expr:
    return pi * phi_w**2 / 4


@formula("omega_wd", ratio, "Rapporto meccanico dell'armatura di confinamento")
def hoop_ratio(
    A_st: Area,
    n_y: Ratio,
    b_0: Length,
    n_z: Ratio,
    h_0: Length,
    s: Length,
    f_yd: Stress,
    f_cd: Stress,
) -> Expr:
    return A_st * (n_y * b_0 + n_z * h_0) / (b_0 * h_0 * s) * (f_yd / f_cd)


@formula("omega_wd", ratio, hoop_ratio.description)
def circular_hoop_ratio(A_st: Area, D_0: Length, s: Length, f_yd: Stress, f_cd: Stress) -> Expr:
    return 4 * A_st / (D_0 * s) * (f_yd / f_cd)


@formula("omega_st", ratio, "Rapporto meccanico delle staffe, nella direzione meno armata")
def hoop_ratio_each_way(
    A_st: Area,
    n_y: Ratio,
    b_0: Length,
    n_z: Ratio,
    h_0: Length,
    s: Length,
    f_yd: Stress,
    f_cd: Stress,
) -> Expr:
    return minimum(n_z / b_0, n_y / h_0) * (A_st / s) * (f_yd / f_cd)


@formula("omega_st", ratio, "Rapporto meccanico delle staffe")
def circular_ratio_each_way(A_st: Area, D_0: Length, s: Length, f_yd: Stress, f_cd: Stress) -> Expr:
    return 2 * A_st / (D_0 * s) * (f_yd / f_cd)


@formula("alpha_n", ratio, "Efficacia del confinamento nel piano della sezione")
def efficiency_in_plan(Sigma_b2: Area, b_0: Length, h_0: Length) -> Expr:
    return maximum(1 - Sigma_b2 / (6 * b_0 * h_0), 0)


@formula("alpha_s", ratio, "Efficacia del confinamento lungo l'asse")
def efficiency_along(s: Length, b_0: Length, h_0: Length) -> Expr:
    return (1 - s / (2 * b_0)) * (1 - s / (2 * h_0))


@formula("alpha_s", ratio, "Efficacia del confinamento, con staffe circolari singole")
def circular_efficiency(s: Length, D_0: Length) -> Expr:
    return (1 - s / (2 * D_0)) ** 2


@formula("mu_varphi", ratio, "Domanda di duttilità di curvatura, per $T_1$ ≥ $T_C$")
def ductility_at_long_period(q_0: Ratio) -> Expr:
    return 1.2 * (2 * q_0 - 1)


@formula("mu_varphi", ratio, "Domanda di duttilità di curvatura, per $T_1$ < $T_C$")
def ductility_at_short_period(q_0: Ratio, T_C: Ratio, T_1: Ratio) -> Expr:
    return 1.2 * (1 + 2 * (q_0 - 1) * (T_C / T_1))


@formula("omega_req", ratio, "Confinamento efficace richiesto")
def needed_confinement(
    mu_varphi: Ratio, nu_d: Ratio, eps_yd: Ratio, b_c: Length, b_0: Length
) -> Expr:
    return maximum(30 * mu_varphi * nu_d * eps_yd * (b_c / b_0) - 0.035, 0)


def describe_core(t: Sheet, cage: Cage) -> None:
    """Needs `phi_w`; `b_0` goes with the least side, whichever way it lies."""
    axis = ", all'asse delle staffe"
    if not cage.sides:
        core = t.given(
            "D_0", cage.core_width, mm, f"Diametro del nucleo{axis}", "", Origin.GEOMETRY
        )
        t.alias("b_0", core)
    else:
        ways = [(cage.core_width, cage.legs_y), (cage.core_depth, cage.legs_z)]
        (short, short_legs), (long, long_legs) = ways if cage.width <= cage.depth else ways[::-1]
        t.given("b_0", short, mm, f"Lato minore del nucleo{axis}", origin=Origin.GEOMETRY)
        t.given("h_0", long, mm, f"Lato maggiore del nucleo{axis}", origin=Origin.GEOMETRY)
        t.alias("n_y", t.given("n_1", short_legs, ratio, "Bracci paralleli a $b_0$"))
        t.alias("n_z", t.given("n_2", long_legs, ratio, "Bracci paralleli a $h_0$"))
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
    t.given("omega_min", least, ratio, "Rapporto meccanico minimo", ref, Origin.CODE)
    t.compare(t["omega_min"], found, "Quantità minima di staffe", ref)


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
    is_long = lacks_periods or t["T_1"] >= t["T_C"]
    t.calc(ductility_at_long_period if is_long else ductility_at_short_period, _DEMAND, q_0=q_0)
    if t.recording:
        _effective_ratio(t, cage, ref)
    else:
        t.values.update(subject.memo(_provided, t["phi_w"], t["s"], cage))
    t.calc(needed_confinement, ref, nu_d=axial)
    t.compare(t["omega_req"], t["omega_eff"], "Confinamento della zona dissipativa di base", ref)
    if lacks_periods and not t.has_failed:
        raise NotRun(_NO_PERIODS)


def _provided(subject: Subject[Any], phi_w: Value, s: Value, cage: Cage) -> dict[str, Value]:
    t = subject.data.branch()
    t.values.update(phi_w=phi_w, s=s)
    _effective_ratio(t, cage, "")
    return {key: t[key] for key in ("b_0", "omega_wd", "omega_eff")}


def _effective_ratio(t: Sheet, cage: Cage, ref: str) -> Value:
    effective = term(mechanical_ratio(t, cage, ref))
    if t["s"] >= 2 * t["b_0"]:
        return t.given("omega_eff", 0, ratio, "Staffe troppo rade per confinare", ref, Origin.CODE)
    if cage.sides:
        gaps = Counter(round(gap, 1) for side in cage.sides for gap in side.tied_gaps)
        squares = total(count * having(gap, mm) ** 2 for gap, count in gaps.items())
        what = "Somma dei quadrati delle distanze tra barre vincolate consecutive"
        t.alias("Sigma_b2", t.derive("S_b", squares, mm2, what, ref))
        effective = (
            term(t.calc(efficiency_in_plan, ref)) * t.calc(efficiency_along, ref) * effective
        )
    else:
        effective = t.calc(circular_efficiency, ref) * effective
    return t.derive("omega_eff", effective, ratio, "Confinamento efficace disposto", ref)
