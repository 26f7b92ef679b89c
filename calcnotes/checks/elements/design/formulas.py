"""Sizing by hand: a beam's depth by the r method, its steel, and a column's first estimates."""

from typing import Annotated

from calcnotes.quantities.bending import Bending
from calcnotes.quantities.closed_form import ClosedForm
from calcnotes.quantities.design import Design as q
from calcnotes.trace.expression import Expr, maximum, minimum, sqrt
from calcnotes.trace.formula import NO_CLAUSE, Formula, Ratio, Stress, formula
from calcnotes.trace.units import m_per_root_kN

Coefficient = Annotated[Expr, m_per_root_kN]
beta, kappa = Bending.beta, Bending.kappa

moment_about_steel = Formula(q.M_s, q.M_Ed + q.N_Ed * (q.d - q.d_G), NO_CLAUSE)
ductile_axis = Formula(q.xi, q.eps_cu / (q.eps_cu + 0.01), NO_CLAUSE)
single_coefficient = Formula(q.r, 1 / sqrt(beta * q.xi * (1 - kappa * q.xi) * q.f_cd), NO_CLAUSE)
compression_rate = Formula(
    q.s_prime, minimum(maximum(q.eps_cu / q.eps_yd * (1 - q.c / (q.xi * q.d)), 0), 1), NO_CLAUSE
)


@formula(q.zeta, NO_CLAUSE)
def relative_lever_arm(s: Ratio) -> Expr:
    return (1 - kappa * q.xi) * (1 - s * q.u) + s * q.u * (1 - q.c / q.d)


@formula(q.r_prime, NO_CLAUSE)
def double_coefficient(s: Ratio) -> Expr:
    return sqrt((1 - s * q.u) / (beta * q.xi * q.zeta * q.f_cd))


steel_coefficient = Formula(q.r_s, 1 / sqrt(0.9 * q.rho_max * q.f_yd), NO_CLAUSE)


@formula(q.d_nec, NO_CLAUSE)
def needed_depth(r: Coefficient) -> Expr:
    return r * sqrt(q.M_s / q.b)


relative_moment = Formula(q.mu, q.M_s / (q.b_c * q.d**2 * q.f_cd), NO_CLAUSE)
limit_moment = Formula(q.mu_lim, beta * q.xi_max * (1 - kappa * q.xi_max), NO_CLAUSE)
mechanical_ratio = Formula(q.omega, 2 * q.mu / (1 + sqrt(1 - 4 * kappa * q.mu / beta)), NO_CLAUSE)
compression_stress = Formula(
    q.sigma_prime_s, minimum(q.E_s * q.eps_cu * (1 - q.c / (q.xi_max * q.d)), q.f_yd), NO_CLAUSE
)
double_ratio = Formula(
    q.omega,
    beta * q.xi_max + (q.mu - q.mu_lim) / (1 - q.c / q.d),
    NO_CLAUSE,
    "Rapporto meccanico d'armatura, con la coppia delle due armature",
)


@formula(q.A_prime_s_nec, NO_CLAUSE)
def compression_steel(sigma: Stress) -> Expr:
    return (q.mu - q.mu_lim) * q.b_c * q.d**2 * q.f_cd / ((q.d - q.c) * sigma)


tension_steel = Formula(q.A_s_nec, q.omega * q.b_c * q.d * q.f_cd / q.f_yd, NO_CLAUSE)
tension_steel_with_axial = Formula(
    q.A_s_nec, maximum((q.omega * q.b_c * q.d * q.f_cd - q.N_Ed) / q.f_yd, 0), NO_CLAUSE
)
tie_steel = Formula(
    q.A_s_nec,
    (q.M_Ed - q.N_Ed * (q.d_G - q.c)) / ((q.d - q.c) * q.f_yd),
    NO_CLAUSE,
    "Armatura tesa necessaria, con la sezione interamente tesa",
)
other_tie_steel = Formula(
    q.A_prime_s_nec,
    abs(q.M_s) / ((q.d - q.c) * q.f_yd),
    NO_CLAUSE,
    "Armatura necessaria all'altro lembo",
)
estimated_steel = Formula(
    q.A_s_stima, q.M_s / (0.9 * q.d * q.f_yd), NO_CLAUSE, "Per confronto: stima con braccio 0,9 $d$"
)
needed_area = Formula(q.A_c_nec, q.N_Ed / q.f_cd, NO_CLAUSE)
axial_steel = Formula(q.A_s_N, 0.2 * q.N_Ed / q.f_yd, NO_CLAUSE)
reduced_moment = Formula(
    q.M_Ed_rid,
    q.M_Ed - ClosedForm.M_c_max * (1 - ((q.N_Ed - ClosedForm.N_M) / ClosedForm.N_M) ** 2),
    NO_CLAUSE,
)
symmetric_steel = Formula(
    q.A_s_stima, q.M_Ed_rid / (minimum(0.9 * (q.h - q.c), q.h - 2 * q.c) * q.f_yd), NO_CLAUSE
)
