"""Strains, stresses and resultants of a section at failure. Compression is positive."""

from calcnotes.quantities.bending import Bending as q
from calcnotes.trace.expression import Expr
from calcnotes.trace.formula import Area, Formula, Length, Ratio, Stress, formula


@formula(q.eps_s, "bending.assumptions")
def bar_strain(d: Length) -> Expr:
    return q.eps_c * ((q.x - d) / q.x)


@formula(q.sigma_s, "materials.steel_law", "Tensione nelle barre, in campo elastico")
def elastic_stress(eps_s: Ratio) -> Expr:
    return q.E_s * eps_s


@formula(q.N_s, "bending.check")
def bar_force(A_s: Area, sigma_s: Stress) -> Expr:
    return A_s * sigma_s


@formula(q.beta, "materials.concrete_law")
def fullness(eps_c2: Ratio) -> Expr:
    return 1 - eps_c2 / ((q.n_c + 1) * q.eps_c)


@formula(q.kappa, "materials.concrete_law")
def resultant_position(eps_c2: Ratio) -> Expr:
    return 1 - 1 / q.beta * (0.5 - (eps_c2 / q.eps_c) ** 2 / ((q.n_c + 1) * (q.n_c + 2)))


@formula(q.N_c, "bending.check")
def concrete_force(b: Length, x: Length, f_cd: Stress) -> Expr:
    return q.beta * b * x * f_cd


@formula(q.d_c, "bending.check")
def concrete_depth(x: Length) -> Expr:
    return q.kappa * x


@formula(q.sigma_s, "materials.steel_law")
def hardened_stress(eps_s: Ratio) -> Expr:
    return q.f_yd + q.E_h * (eps_s - q.eps_yd)


@formula(q.sigma_s, "materials.steel_law")
def hardened_tension(eps_s: Ratio) -> Expr:
    return -(q.f_yd + q.E_h * (abs(eps_s) - q.eps_yd))


bilinear_fullness = Formula(q.beta, 1 - q.eps_c3 / (2 * q.eps_c), "materials.concrete_law")
bilinear_position = Formula(
    q.kappa, 1 - 1 / q.beta * (0.5 - (q.eps_c3 / q.eps_c) ** 2 / 6), "materials.concrete_law"
)
block_fullness = Formula(
    q.beta,
    1 - q.eps_c4 / q.eps_c,
    "materials.concrete_law",
    "Altezza del blocco di tensioni, in rapporto a $x$",
)
block_position = Formula(q.kappa, q.beta / 2, "materials.concrete_law")


@formula(q.beta, "materials.concrete_law")
def rising_fullness(eps_c2: Ratio) -> Expr:
    return q.eps_c / eps_c2 * (1 - q.eps_c / (3 * eps_c2))


@formula(q.kappa, "materials.concrete_law")
def rising_position(eps_c2: Ratio) -> Expr:
    return (4 * eps_c2 - q.eps_c) / (4 * (3 * eps_c2 - q.eps_c))


@formula(
    q.eta, "materials.concrete_law", "Deformazione al lembo meno compresso, in rapporto a $eps_c2$"
)
def far_strain_ratio(eps_c2: Ratio) -> Expr:
    return q.eps_c / eps_c2 * (1 - q.h / q.x)


@formula(q.xi, "materials.concrete_law")
def parabolic_share(eps_c2: Ratio) -> Expr:
    return eps_c2 / q.eps_cu


compressed_fullness = Formula(
    q.beta, 1 - q.xi * (1 - q.eta) ** q.n_c / (q.n_c + 1), "materials.concrete_law"
)
compressed_position = Formula(
    q.kappa, (0.5 - (1 - q.beta) * (1 - q.xi / (q.n_c + 2))) / q.beta, "materials.concrete_law"
)
