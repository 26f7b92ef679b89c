"""Torsion formulas of NTC18, NTC08 and EC2."""

from calcnotes.checks.sections.torsion.wall import REF
from calcnotes.quantities.torsion import Torsion as q
from calcnotes.trace.expression import maximum, minimum, sqrt
from calcnotes.trace.formula import NO_CLAUSE, Formula

COMBINED = "torsion.combined"

# Resistance

leg_area = Formula(q.a_s, q.a_sw / q.n_b, NO_CLAUSE)
balanced_bars = Formula(q.Sigma_A_l, 2 * minimum(q.A_inf, q.A_sup), NO_CLAUSE)
balanced_bars_with_sides = Formula(q.Sigma_A_l, 2 * minimum(q.A_inf, q.A_sup) + q.A_lat, NO_CLAUSE)
balanced_inclination = Formula(
    q.cot_theta_star,
    sqrt(q.Sigma_A_l / (q.u_k * q.a_s)),
    REF,
    "Inclinazione per cui staffe e barre si snervano insieme",
)
strut_resistance = Formula(
    q.T_Rcd, 2 * q.A_k * q.t_c * q.nu * q.f_cd * (q.cot_theta / (1 + q.cot_theta**2)), REF
)
stirrup_resistance = Formula(q.T_Rsd, 2 * q.A_k * q.a_s * q.f_yd * q.cot_theta, REF)
bar_resistance = Formula(q.T_Rld, 2 * q.A_k * q.Sigma_A_l * q.f_yd / (q.u_k * q.cot_theta), REF)
resistance = Formula(q.T_Rd, minimum(q.T_Rcd, q.T_Rsd, q.T_Rld), REF)

# What is needed

enclosed_area_needed = Formula(
    q.A_k_req, q.T_Ed * (1 + q.cot_theta**2) / (2 * q.t_c * q.nu * q.f_cd * q.cot_theta), REF
)
height_needed = Formula(q.h_min, q.A_k_req / (q.b - q.t_c) + q.t_c, NO_CLAUSE)
leg_needed = Formula(q.a_s_T, q.T_Ed / (2 * q.A_k * q.f_yd * q.cot_theta), REF)
bars_needed = Formula(q.A_l_T, q.T_Ed * q.u_k * q.cot_theta / (2 * q.A_k * q.f_yd), REF)


# With shear and bending

strut_interaction = Formula(q.eta_c, q.T_Ed / q.T_Rcd + q.V_Ed / q.V_Rcd, COMBINED)
strut_utilisation = Formula(q.eta_c, q.T_Ed / q.T_Rcd, COMBINED, "Sfruttamento dei puntoni")
stirrups_for_torsion = Formula(
    q.a_sw_req, q.n_b * q.a_s_T, NO_CLAUSE, "Staffe necessarie, su tutti i bracci"
)
stirrups_summed = Formula(
    q.a_sw_req,
    q.a_sw_V + 2 * q.a_s_T,
    COMBINED,
    "Staffe necessarie per taglio e torsione, su tutti i bracci",
)
many_legs_summed = Formula(
    q.a_sw_req,
    maximum(q.a_sw_V + 2 * q.a_s_T, q.n_b * q.a_s_T),
    COMBINED,
    "Staffe necessarie; la torsione impegna i soli bracci esterni",
)
bars_summed = Formula(q.A_l_req, q.A_l_T + q.A_sl_w, COMBINED)
bending_share = Formula(q.eta_M, q.M_Ed_t / q.M_Rd, NO_CLAUSE)
free_share = Formula(q.r, maximum(1 - q.eta_M, 0), NO_CLAUSE)
free_other_chord = Formula(
    q.A_sc, maximum(q.A_sc_0 - maximum(q.Delta_M - q.M_Ed, 0) / (q.z * q.f_yd), 0), NO_CLAUSE
)
free_chords = Formula(q.A_res, 2 * minimum(q.r * q.A_st, q.A_sc), NO_CLAUSE)
free_chords_and_sides = Formula(
    q.A_res, 2 * minimum(q.r * q.A_st, q.A_sc) + q.r * q.A_lat, NO_CLAUSE
)
free_all_round = Formula(q.A_res, q.r * q.Sigma_A_l, NO_CLAUSE, "Barre libere")
free_under_tension = Formula(
    q.A_res,
    maximum(q.A_res_0 - abs(q.N_Ed) / q.f_yd, 0),
    NO_CLAUSE,
    "Barre libere, tolte quelle impegnate dalla trazione assiale",
)
bars_available = Formula(q.A_l_disp, q.A_l_agg + q.A_res, NO_CLAUSE)
