"""Eccentricities, slenderness and the magnified moment of an isolated column."""

from calcnotes.quantities.column import Column as q
from calcnotes.trace.expression import Expr, bare, maximum, minimum, pi, sqrt
from calcnotes.trace.formula import (
    NO_CLAUSE,
    Force,
    Formula,
    Inertia,
    Length,
    Moment,
    Ratio,
    Stiffness,
    formula,
)
from calcnotes.trace.units import MPa

RADIUS = "Raggio d'inerzia della sezione di calcestruzzo"
LIMIT = "Snellezza limite"
_STIFFNESS = "Rigidezza flessionale nominale"


@formula(q.i, "column.slenderness")
def rectangle_radius(h: Length) -> Expr:
    return h / sqrt(12)


@formula(q.i, "column.slenderness")
def gyration_radius(I_c: Inertia) -> Expr:
    return sqrt(I_c / q.A_c)


rectangle_inertia = Formula(
    q.I_c, q.b * q.h**3 / 12, NO_CLAUSE, "Momento d'inerzia della sezione di calcestruzzo"
)


@formula(q.lambda_, "column.slenderness")
def slenderness(l_0: Length, i: Length) -> Expr:
    return l_0 / i


relative_axial_force = Formula(q.nu_N, q.N_Ed / (q.A_c * q.f_cd), "column.slenderness")
creep_factor = Formula(q.k_A, 1 / (1 + 0.2 * q.phi_ef), "column.slenderness")
steel_factor = Formula(
    q.k_B, sqrt(1 + 2 * (q.A_s_tot * q.f_yd / (q.A_c * q.f_cd))), "column.slenderness"
)


@formula(q.k_C, "column.slenderness")
def moment_factor(r_m: Ratio) -> Expr:
    return 1.7 - r_m


@formula(q.lambda_lim, "column.slenderness")
def axial_limit(k: Ratio) -> Expr:
    return k / sqrt(q.nu_N)


@formula(q.lambda_lim, "column.slenderness")
def floored_axial_limit(k: Ratio, least: Ratio) -> Expr:
    return maximum(k / sqrt(q.nu_N), least)


@formula(q.lambda_lim, "column.slenderness")
def end_moments_limit(k: Ratio) -> Expr:
    return k * q.k_C / sqrt(q.nu_N)


@formula(q.lambda_lim, "column.slenderness")
def full_limit(k: Ratio) -> Expr:
    return k * q.k_A * q.k_B * q.k_C / sqrt(q.nu_N)


imperfection = Formula(q.e_i, q.l_0 / q.divisor, "column.imperfection")
design_modulus = Formula(q.E_cd, q.E_cm / 1.2, "column.second_order")
concrete_share = Formula(q.K_c, 0.3 / (1 + 0.5 * q.phi_ef), "column.second_order")


@formula(q.K_c, "column.second_order")
def nominal_concrete_share(lambda_: Ratio) -> Expr:
    return sqrt(bare(q.f_ck, MPa) / 20) * minimum(q.nu_N * lambda_ / 170, 0.2) / (1 + q.phi_ef)


@formula(q.EI, "column.second_order")
def concrete_stiffness(I_c: Inertia) -> Expr:
    return q.K_c * q.E_cd * I_c


@formula(q.EI, "column.second_order")
def nominal_stiffness(I_c: Inertia, I_s: Inertia) -> Expr:
    return q.K_c * q.E_cd * I_c + q.E_s * I_s


@formula(q.N_B, "column.second_order")
def buckling_load(EI: Stiffness, l_0: Length) -> Expr:
    return pi**2 * EI / l_0**2


@formula(q.delta, "column.magnification")
def magnifier(N_B: Force) -> Expr:
    return 1 + pi**2 / 8 * (q.N_Ed / (N_B - q.N_Ed))


@formula(q.M_e_column, "column.magnification")
def equivalent_moment(r_m: Ratio, M: Moment) -> Expr:
    return maximum(0.6 + 0.4 * r_m, 0.4) * M
