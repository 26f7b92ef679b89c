"""The expressions of EC2 §6.4.3. `along` is the side parallel to the eccentricity."""

from calcnotes.quantities.punching import Punching as q
from calcnotes.trace.expression import Expr, minimum, pi, sqrt
from calcnotes.trace.formula import NO_CLAUSE, Area, Formula, Length, Moment, Ratio, formula

BETA = "Coefficiente di eccentricità"


@formula(q.e, NO_CLAUSE, "Eccentricità")
def eccentricity(moment: Moment) -> Expr:
    return moment / q.V_Ed_punching


resultant = Formula(q.e, sqrt(q.e_y**2 + q.e_z**2), NO_CLAUSE)


@formula(q.W, "punching.moments")
def rectangle_modulus(along: Length, across: Length, a: Length) -> Expr:
    return along**2 / 2 + along * across + 2 * across * a + 4 * a**2 + pi * a * along


circle_modulus = Formula(q.W, (q.L_D + 2 * q.a) ** 2, "punching.footing")


@formula(q.W, "punching.edge", "Modulo del perimetro, per l'eccentricità parallela al bordo")
def edge_modulus(along: Length, across: Length) -> Expr:
    return along**2 / 4 + across * along + 4 * across * q.d + 8 * q.d**2 + pi * q.d * along


@formula(q.beta, "punching.moments")
def uniaxial(k: Ratio, e: Length, W: Area) -> Expr:
    return 1 + k * e * q.u_1 / W


@formula(q.beta, "punching.moments")
def circular(k: Ratio, e: Length) -> Expr:
    return 1 + k * pi * e / (q.L_D + 4 * q.d)


@formula(q.b, NO_CLAUSE)
def perimeter_width(along: Length) -> Expr:
    return along + 4 * q.d


biaxial = Formula(
    q.beta_yz, 1 + 1.8 * sqrt((q.e_y / q.b_z) ** 2 + (q.e_z / q.b_y) ** 2), "punching.moments"
)


@formula(q.u_star_1, "punching.edge")
def reduced_edge_perimeter(along: Length, across: Length) -> Expr:
    return along + 2 * minimum(1.5 * q.d, across / 2) + 2 * pi * q.d


reduced_corner_perimeter = Formula(
    q.u_star_1,
    minimum(1.5 * q.d, q.L_z / 2) + minimum(1.5 * q.d, q.L_y / 2) + pi * q.d,
    "punching.corner",
)
