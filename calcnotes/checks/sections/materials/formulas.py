"""Strengths, moduli and strain limits. The empirical formulas take and give MPa."""

from calcnotes.quantities.materials import Materials as q
from calcnotes.trace.expression import bare, having, ln
from calcnotes.trace.formula import Formula
from calcnotes.trace.units import MPa

_CONCRETE, _STEEL = "materials.concrete_law", "materials.steel_law"

cylinder_strength = Formula(q.f_ck, 0.83 * q.R_ck, "materials.cube_strength")
design_compressive_strength = Formula(q.f_cd, q.alpha_cc * q.f_ck / q.gamma_c, "materials.f_cd")
mean_strength = Formula(q.f_cm, q.f_ck + having(8, MPa), "curvature.strains")
mean_tensile_strength = Formula(
    q.f_ctm, having(0.30 * bare(q.f_ck, MPa) ** (2 / 3), MPa), "materials.f_ctm"
)
mean_tensile_strength_high = Formula(
    q.f_ctm,
    having(2.12 * ln(1 + bare(q.f_cm, MPa) / 10), MPa),
    "materials.f_ctm",
    "Resistenza media a trazione, per classi oltre C50/60",
)
characteristic_tensile_strength = Formula(q.f_ctk, 0.7 * q.f_ctm, "materials.f_ctm")
design_tensile_strength = Formula(q.f_ctd, q.f_ctk / q.gamma_c, "materials.f_ctd")
secant_modulus = Formula(
    q.E_cm, having(22_000 * (bare(q.f_cm, MPa) / 10) ** 0.3, MPa), "materials.E_cm"
)
peak_strain_high = Formula(q.eps_c2, 0.002 + 0.000085 * (bare(q.f_ck, MPa) - 50) ** 0.53, _CONCRETE)
ultimate_strain_high = Formula(
    q.eps_cu, 0.0026 + 0.035 * ((90 - bare(q.f_ck, MPa)) / 100) ** 4, _CONCRETE
)
parabola_exponent_high = Formula(
    q.n_c, 1.4 + 23.4 * ((90 - bare(q.f_ck, MPa)) / 100) ** 4, "materials.exponent"
)
design_yield_strength = Formula(q.f_yd, q.f_yk / q.gamma_s, "materials.f_yd")
yield_strain = Formula(q.eps_yd, q.f_yd / q.E_s, _STEEL)
linear_strain_high = Formula(
    q.eps_c3, 0.00175 + 0.00055 * ((bare(q.f_ck, MPa) - 50) / 40), _CONCRETE
)
block_strain = Formula(q.eps_c4, 0.2 * q.eps_cu, _CONCRETE)
block_strain_high = Formula(
    q.eps_c4, (0.2 + (bare(q.f_ck, MPa) - 50) / 400) * q.eps_cu, "materials.exponent"
)
block_stress_high = Formula(
    q.f_cb, (1 - (bare(q.f_ck, MPa) - 50) / 200) * q.f_cd, "materials.exponent"
)
design_elongation = Formula(q.eps_ud, 0.9 * q.eps_uk, _STEEL)
hardening_modulus = Formula(q.E_h, (q.k_s - 1) * q.f_yd / (q.eps_uk - q.eps_yd), _STEEL)
