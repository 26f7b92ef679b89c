"""Shear formulas of NTC18, NTC08 and EC2. Vertical stirrups get the shorter forms."""

from calcnotes.trace.expression import Expr, bare, cot, having, maximum, minimum, sin, sqrt
from calcnotes.trace.formula import (
    Angle,
    Area,
    AreaPerLength,
    Force,
    Length,
    Ratio,
    Stress,
    formula,
)
from calcnotes.trace.units import MPa, kN, mm, mm2_per_m, ratio


@formula("sigma_cp", MPa, "Tensione media di compressione")
def mean_stress(N_Ed: Force, A_c: Area) -> Expr:
    return N_Ed / A_c


# Without stirrups


@formula("k", ratio, "Fattore di scala")
def size_factor(d: Length) -> Expr:
    return minimum(1 + sqrt(having(200, mm) / d), 2)


@formula("rho_l", ratio, "Rapporto geometrico dell'armatura tesa")
def tension_ratio(A_sl: Area, b_w: Length, d: Length) -> Expr:
    return minimum(A_sl / (b_w * d), 0.02)


@formula("sigma_cp", MPa, "Tensione media di compressione, non oltre 0,2 $f_cd$")
def capped_mean_stress(N_Ed: Force, A_c: Area, f_cd: Stress) -> Expr:
    return minimum(N_Ed / A_c, 0.2 * f_cd)


@formula("v_c", MPa, "Tensione tangenziale resistente")
def concrete_shear_stress(k: Ratio, rho_l: Ratio, f_ck: Stress, gamma_c: Ratio) -> Expr:
    return having(0.18 * k * (100 * rho_l * bare(f_ck, MPa)) ** (1 / 3) / gamma_c, MPa)


@formula("v_min", MPa, "Valore minimo della tensione resistente")
def least_shear_stress(k: Ratio, f_ck: Stress) -> Expr:
    return having(0.035 * k**1.5 * sqrt(bare(f_ck, MPa)), MPa)


@formula("V_Rd_c", kN, "Resistenza a taglio senza armatura trasversale")
def concrete_resistance(v_c: Stress, v_min: Stress, b_w: Length, d: Length) -> Expr:
    return maximum(v_c, v_min) * b_w * d


@formula("V_Rd_c", kN, "Resistenza a taglio senza armatura trasversale")
def concrete_resistance_with_axial(
    v_c: Stress, v_min: Stress, sigma_cp: Stress, b_w: Length, d: Length
) -> Expr:
    return (maximum(v_c, v_min) + 0.15 * sigma_cp) * b_w * d


@formula("V_Rd_c", kN, "Resistenza a taglio senza armatura trasversale")
def concrete_resistance_in_tension(
    k_t: Ratio, v_c: Stress, v_min: Stress, sigma_cp: Stress, b_w: Length, d: Length
) -> Expr:
    return k_t * (maximum(v_c, v_min) + 0.15 * sigma_cp) * b_w * d


# With stirrups


@formula("z", mm, "Braccio della coppia interna")
def lever_arm(d: Length) -> Expr:
    return 0.9 * d


@formula("nu", ratio, "Riduzione della resistenza del calcestruzzo fessurato")
def strut_efficiency(f_ck: Stress) -> Expr:
    return 0.6 * (1 - f_ck / having(250, MPa))


@formula("alpha_c", ratio, "Coefficiente di compressione, per $sigma_cp$ < 0,25 $f_cd$")
def light_compression_factor(sigma_cp: Stress, f_cd: Stress) -> Expr:
    return 1 + sigma_cp / f_cd


@formula("alpha_c", ratio, "Coefficiente di compressione, per $sigma_cp$ > 0,5 $f_cd$")
def heavy_compression_factor(sigma_cp: Stress, f_cd: Stress) -> Expr:
    return maximum(2.5 * (1 - sigma_cp / f_cd), 0)


@formula("omega_sw", ratio, "Rapporto meccanico delle staffe, riferito alla resistenza dei puntoni")
def stirrup_ratio(
    a_sw: AreaPerLength, f_yd: Stress, b_w: Length, alpha_c: Ratio, nu: Ratio, f_cd: Stress
) -> Expr:
    return a_sw * f_yd / (b_w * alpha_c * nu * f_cd)


@formula("omega_sw", ratio, stirrup_ratio.description)
def inclined_stirrup_ratio(
    a_sw: AreaPerLength,
    f_yd: Stress,
    alpha: Angle,
    b_w: Length,
    alpha_c: Ratio,
    nu: Ratio,
    f_cd: Stress,
) -> Expr:
    return a_sw * f_yd * sin(alpha) / (b_w * alpha_c * nu * f_cd)


@formula("cot_theta*", ratio, "Inclinazione per cui staffe e puntoni cedono insieme")
def balanced_inclination(omega_sw: Ratio) -> Expr:
    return sqrt(1 / omega_sw - 1)


@formula("cot_theta_I", ratio, "Inclinazione della prima fessura, con $sigma_I$ = $f_ctd$")
def first_crack_inclination(sigma_cp: Stress, f_ctd: Stress) -> Expr:
    return sqrt(1 + sigma_cp / f_ctd)


@formula("V_Rsd", kN, "Resistenza a taglio-trazione")
def tie_resistance(z: Length, a_sw: AreaPerLength, f_yd: Stress, cot_theta: Ratio) -> Expr:
    return z * a_sw * f_yd * cot_theta


@formula("V_Rsd", kN, tie_resistance.description)
def inclined_tie_resistance(
    z: Length, a_sw: AreaPerLength, f_yd: Stress, alpha: Angle, cot_theta: Ratio
) -> Expr:
    return z * a_sw * f_yd * (cot(alpha) + cot_theta) * sin(alpha)


@formula("V_Rcd", kN, "Resistenza a taglio-compressione")
def strut_resistance(
    z: Length, b_w: Length, alpha_c: Ratio, nu: Ratio, f_cd: Stress, cot_theta: Ratio
) -> Expr:
    return z * b_w * alpha_c * nu * f_cd * (cot_theta / (1 + cot_theta**2))


@formula("V_Rcd", kN, strut_resistance.description)
def inclined_strut_resistance(
    z: Length, b_w: Length, alpha_c: Ratio, nu: Ratio, f_cd: Stress, alpha: Angle, cot_theta: Ratio
) -> Expr:
    return z * b_w * alpha_c * nu * f_cd * ((cot(alpha) + cot_theta) / (1 + cot_theta**2))


@formula("V_Rd", kN, "Resistenza a taglio")
def truss_resistance(V_Rsd: Force, V_Rcd: Force) -> Expr:
    return minimum(V_Rsd, V_Rcd)


@formula("a_sw_V", mm2_per_m, "Staffe necessarie per il taglio, su tutti i bracci")
def stirrups_needed(V_Ed: Force, z: Length, f_yd: Stress, cot_theta: Ratio) -> Expr:
    return V_Ed / (z * f_yd * cot_theta)


@formula("a_sw_V", mm2_per_m, stirrups_needed.description)
def inclined_stirrups_needed(
    V_Ed: Force, z: Length, f_yd: Stress, alpha: Angle, cot_theta: Ratio
) -> Expr:
    return V_Ed / (z * f_yd * (cot(alpha) + cot_theta) * sin(alpha))


@formula("sigma_sw", MPa, "Tensione nell'armatura trasversale alla rottura dei puntoni")
def elastic_stirrup_stress(f_yd: Stress, V_Rcd: Force, V_Rsd: Force) -> Expr:
    return f_yd * (V_Rcd / V_Rsd)


@formula("b_w_min", mm, "Larghezza dell'anima necessaria, a parità del resto")
def width_needed(b_w: Length, V_Ed: Force, V_Rcd_max: Force) -> Expr:
    return b_w * (V_Ed / V_Rcd_max)


@formula("a_l", mm, "Traslazione del diagramma dei momenti")
def moment_shift(z: Length, cot_theta: Ratio) -> Expr:
    return z * cot_theta / 2


@formula("a_l", mm, moment_shift.description)
def inclined_moment_shift(z: Length, cot_theta: Ratio, alpha: Angle) -> Expr:
    return z * (cot_theta - cot(alpha)) / 2


@formula("Delta_F_td", kN, "Trazione aggiuntiva nelle barre longitudinali")
def added_tension(V_Ed: Force, a_l: Length, z: Length) -> Expr:
    return V_Ed * a_l / z
