"""Crack width: the Circolare's and EC2's formulas, then those of the ENV."""

from calcnotes.quantities.cracking import Cracking as q
from calcnotes.trace.expression import having, maximum, minimum
from calcnotes.trace.formula import NO_CLAUSE, Formula
from calcnotes.trace.units import mm

REF, _FAR = "cracking.width", ", lontano dalle barre"

tension_height = Formula(q.h_t, q.h - q.x, NO_CLAUSE)
outer_axis_distance = Formula(
    q.h_t,
    q.h * q.sigma_1 / (q.sigma_1 - q.sigma_2),
    NO_CLAUSE,
    "Distanza dell'asse neutro, esterno alla sezione, dal lembo più teso",
)
effective_height = Formula(q.h_c_ef, minimum(2.5 * (q.h - q.d), q.h_t / 3, q.h / 2), REF)
effective_height_in_tension = Formula(q.h_c_ef, minimum(2.5 * (q.h - q.d), q.h / 2), REF)
effective_area = Formula(q.A_c_eff, q.b * q.h_c_ef, NO_CLAUSE)
effective_ratio = Formula(q.rho_eff, q.A_s / q.A_c_eff, REF)
eccentric_tension = Formula(
    q.k_2,
    (q.sigma_1 + q.sigma_2) / (2 * q.sigma_1),
    REF,
    "Coefficiente per la trazione eccentrica, dai valori ai due lembi",
)
_stiffening = q.k_t * (q.f_ctm / q.rho_eff) * (1 + q.alpha_e * q.rho_eff)
mean_strain = Formula(q.eps_sm, maximum(q.sigma_s - _stiffening, 0.6 * q.sigma_s) / q.E_s, REF)
close_spacing = Formula(q.s_rif, 5 * (q.c + q.phi_eq / 2), REF)
greatest_spacing = Formula(q.s_r_max, 3.4 * q.c + 0.425 * q.k_1 * q.k_2 * q.phi_eq / q.rho_eff, REF)
greatest_spacing_far = Formula(q.s_r_max, 1.3 * q.h_t, REF, q.s_r_max.meaning + _FAR)
width_from_greatest = Formula(q.w_k, q.s_r_max * q.eps_sm, REF)
mean_spacing = Formula(q.Delta_sm, greatest_spacing.tree / 1.7, REF)
mean_spacing_far = Formula(q.Delta_sm, 0.75 * q.h_t, REF, q.Delta_sm.meaning + _FAR)
width_from_mean = Formula(q.w_k, 1.7 * q.eps_sm * q.Delta_sm, REF)
stress_at_cracking = Formula(q.sigma_sr, q.sigma_s * q.f_ct / q.sigma_ct, REF)
prestandard_strain = Formula(
    q.eps_sm, q.sigma_s / q.E_s * (1 - q.beta_1 * q.beta_2 * (q.sigma_sr / q.sigma_s) ** 2), REF
)
prestandard_spacing = Formula(
    q.s_rm, having(50, mm) + 0.25 * q.k_1 * q.k_2 * q.phi_eq / q.rho_eff, REF
)
prestandard_width = Formula(
    q.w_k, 1.7 * q.s_rm * q.eps_sm, REF, f"{q.w_k.meaning}, indotte dai carichi"
)
