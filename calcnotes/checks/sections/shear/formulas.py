"""Shear formulas of NTC18, NTC08 and EC2. Vertical stirrups get the shorter forms."""

from calcnotes.quantities.shear import Shear as q
from calcnotes.trace.expression import bare, cot, having, maximum, minimum, sin, sqrt
from calcnotes.trace.formula import NO_CLAUSE, Formula
from calcnotes.trace.units import MPa, mm

TRUSS, UNREINFORCED, SHIFT = "shear.truss", "shear.unreinforced", "shear.shift"

mean_stress = Formula(q.sigma_cp, q.N_Ed / q.A_c, TRUSS)

# Without stirrups
size_factor = Formula(q.k, minimum(1 + sqrt(having(200, mm) / q.d), 2), UNREINFORCED)
tension_ratio = Formula(q.rho_l, minimum(q.A_sl / (q.b_w * q.d), 0.02), UNREINFORCED)
capped_mean_stress = Formula(
    q.sigma_cp,
    minimum(q.N_Ed / q.A_c, 0.2 * q.f_cd),
    UNREINFORCED,
    "Tensione media di compressione, non oltre 0,2 $f_cd$",
)
concrete_shear_stress = Formula(
    q.v_c,
    having(0.18 * q.k * (100 * q.rho_l * bare(q.f_ck, MPa)) ** (1 / 3) / q.gamma_c, MPa),
    UNREINFORCED,
)
least_shear_stress = Formula(
    q.v_min, having(0.035 * q.k**1.5 * sqrt(bare(q.f_ck, MPa)), MPa), UNREINFORCED
)
concrete_resistance = Formula(q.V_Rd_c, maximum(q.v_c, q.v_min) * q.b_w * q.d, UNREINFORCED)
concrete_resistance_with_axial = Formula(
    q.V_Rd_c, (maximum(q.v_c, q.v_min) + 0.15 * q.sigma_cp) * q.b_w * q.d, UNREINFORCED
)
concrete_resistance_in_tension = Formula(
    q.V_Rd_c,
    q.k_t * (maximum(q.v_c, q.v_min) + 0.15 * q.sigma_cp) * q.b_w * q.d,
    UNREINFORCED,
)
# In place of the above, for shear and punching under the codes of the 1990s
depth_factor = Formula(q.k, maximum(1.6 - q.d / having(1000, mm), 1), UNREINFORCED)
basic_strength = Formula(q.tau_Rd, 0.25 * q.f_ctd, UNREINFORCED)

# With stirrups
lever_arm = Formula(q.z, 0.9 * q.d, TRUSS)
strut_efficiency = Formula(q.nu, 0.6 * (1 - q.f_ck / having(250, MPa)), TRUSS)
light_compression_factor = Formula(
    q.alpha_c,
    1 + q.sigma_cp / q.f_cd,
    TRUSS,
    "Coefficiente di compressione, per $sigma_cp$ < 0,25 $f_cd$",
)
heavy_compression_factor = Formula(
    q.alpha_c,
    maximum(2.5 * (1 - q.sigma_cp / q.f_cd), 0),
    TRUSS,
    "Coefficiente di compressione, per $sigma_cp$ > 0,5 $f_cd$",
)
stirrup_ratio = Formula(q.omega_sw, q.a_sw * q.f_yd / (q.b_w * q.alpha_c * q.nu * q.f_cd), TRUSS)
inclined_stirrup_ratio = Formula(
    q.omega_sw, q.a_sw * q.f_yd * sin(q.alpha) / (q.b_w * q.alpha_c * q.nu * q.f_cd), TRUSS
)
balanced_inclination = Formula(q.cot_theta_star, sqrt(1 / q.omega_sw - 1), TRUSS)
first_crack_inclination = Formula(q.cot_theta_I, sqrt(1 + q.sigma_cp / q.f_ctd), TRUSS)
tie_resistance = Formula(q.V_Rsd, q.z * q.a_sw * q.f_yd * q.cot_theta, TRUSS)
inclined_tie_resistance = Formula(
    q.V_Rsd, q.z * q.a_sw * q.f_yd * (cot(q.alpha) + q.cot_theta) * sin(q.alpha), TRUSS
)
strut_resistance = Formula(
    q.V_Rcd,
    q.z * q.b_w * q.alpha_c * q.nu * q.f_cd * (q.cot_theta / (1 + q.cot_theta**2)),
    TRUSS,
)
inclined_strut_resistance = Formula(
    q.V_Rcd,
    q.z * q.b_w * q.alpha_c * q.nu * q.f_cd * ((cot(q.alpha) + q.cot_theta) / (1 + q.cot_theta**2)),
    TRUSS,
)
truss_resistance = Formula(q.V_Rd, minimum(q.V_Rsd, q.V_Rcd), TRUSS)
stirrups_needed = Formula(q.a_sw_V, q.V_Ed / (q.z * q.f_yd * q.cot_theta), TRUSS)
inclined_stirrups_needed = Formula(
    q.a_sw_V, q.V_Ed / (q.z * q.f_yd * (cot(q.alpha) + q.cot_theta) * sin(q.alpha)), TRUSS
)
elastic_stirrup_stress = Formula(q.sigma_sw, q.f_yd * (q.V_Rcd / q.V_Rsd), NO_CLAUSE)
width_needed = Formula(q.b_w_min, q.b_w * (q.V_Ed / q.V_Rcd_max), NO_CLAUSE)
moment_shift = Formula(q.a_l, q.z * q.cot_theta / 2, SHIFT)
inclined_moment_shift = Formula(q.a_l, q.z * (q.cot_theta - cot(q.alpha)) / 2, SHIFT)
added_tension = Formula(q.Delta_F_td, q.V_Ed * q.a_l / q.z, "shear.added_tension")
