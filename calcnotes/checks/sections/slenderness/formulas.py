"""Eccentricities, slenderness and the magnified moment of an isolated column."""

from calcnotes.quantities.column import Column as q
from calcnotes.trace.expression import Expr, bare, maximum, minimum, pi, sqrt
from calcnotes.trace.formula import NO_CLAUSE, Formula, Moment, Ratio, formula
from calcnotes.trace.units import MPa

LIMIT, SECOND_ORDER, MAGNIFIED = "column.slenderness", "column.second_order", "column.magnification"

rectangle_radius = Formula(q.i, q.h / sqrt(12), LIMIT)
gyration_radius = Formula(q.i, sqrt(q.I_c / q.A_c), LIMIT)
rectangle_inertia = Formula(
    q.I_c, q.b * q.h**3 / 12, NO_CLAUSE, "Momento d'inerzia della sezione di calcestruzzo"
)
slenderness = Formula(q.lambda_, q.l_0 / q.i, LIMIT)

relative_axial_force = Formula(q.nu_N, q.N_Ed / (q.A_c * q.f_cd), LIMIT)
creep_factor = Formula(q.k_A, 1 / (1 + 0.2 * q.phi_ef), LIMIT)
steel_factor = Formula(q.k_B, sqrt(1 + 2 * (q.A_s_tot * q.f_yd / (q.A_c * q.f_cd))), LIMIT)
moment_factor = Formula(q.k_C, 1.7 - q.r_m, LIMIT)
axial_limit = Formula(q.lambda_lim, q.k_lim / sqrt(q.nu_N), LIMIT)
floored_axial_limit = Formula(q.lambda_lim, maximum(q.k_lim / sqrt(q.nu_N), q.lambda_min), LIMIT)
end_moments_limit = Formula(q.lambda_lim, q.k_lim * q.k_C / sqrt(q.nu_N), LIMIT)
full_limit = Formula(q.lambda_lim, q.k_lim * q.k_A * q.k_B * q.k_C / sqrt(q.nu_N), LIMIT)

imperfection = Formula(q.e_i, q.l_0 / q.divisor, "column.imperfection")
design_modulus = Formula(q.E_cd, q.E_cm / 1.2, SECOND_ORDER)
concrete_share = Formula(q.K_c, 0.3 / (1 + 0.5 * q.phi_ef), SECOND_ORDER)


@formula(q.K_c, SECOND_ORDER)
def nominal_concrete_share(lambda_: Ratio) -> Expr:
    return sqrt(bare(q.f_ck, MPa) / 20) * minimum(q.nu_N * lambda_ / 170, 0.2) / (1 + q.phi_ef)


concrete_stiffness = Formula(q.EI, q.K_c * q.E_cd * q.I_c, SECOND_ORDER)
nominal_stiffness = Formula(q.EI, q.K_c * q.E_cd * q.I_c + q.E_s * q.I_s, SECOND_ORDER)
buckling_load = Formula(q.N_B, pi**2 * q.EI / q.l_0**2, SECOND_ORDER)
magnifier = Formula(q.delta, 1 + pi**2 / 8 * (q.N_Ed / (q.N_B - q.N_Ed)), MAGNIFIED)


@formula(q.M_equivalent, MAGNIFIED)
def equivalent_moment(M: Moment) -> Expr:
    return maximum(0.6 + 0.4 * q.r_m, 0.4) * M
