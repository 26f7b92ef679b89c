"""The expressions of EC2 §6.4.3. `along` is the side parallel to the eccentricity."""

from calcnotes.quantities.punching import Punching as q
from calcnotes.quantities.punching import y, z
from calcnotes.trace.expression import Expr, maximum, minimum, pi, sqrt
from calcnotes.trace.formula import NO_CLAUSE, Area, Formula, Length, Ratio, formula
from calcnotes.trace.symbols import OWN_RULE

REF = "punching.moments"

resultant = Formula(q.e, sqrt(y.e**2 + z.e**2), NO_CLAUSE)


@formula(q.W, REF)
def rectangle_modulus(along: Length, across: Length) -> Expr:
    return along**2 / 2 + along * across + 2 * across * q.a + 4 * q.a**2 + pi * q.a * along


circle_modulus = Formula(q.W, (q.L_D + 2 * q.a) ** 2, "punching.footing")


@formula(q.W, "punching.edge", "Modulo del perimetro, per l'eccentricità parallela al bordo")
def edge_modulus(along: Length, across: Length) -> Expr:
    return along**2 / 4 + across * along + 4 * across * q.d + 8 * q.d**2 + pi * q.d * along


@formula(q.beta, REF)
def uniaxial(k: Ratio, e: Length, W: Area) -> Expr:
    return 1 + k * e * q.u_1 / W


@formula(q.beta, REF)
def circular(k: Ratio, e: Length) -> Expr:
    return 1 + k * pi * e / (q.L_D + 4 * q.d)


biaxial = Formula(q.beta_yz, 1 + 1.8 * sqrt((y.e / z.b) ** 2 + (z.e / y.b) ** 2), REF)
# (6.43) is approximate: alone, it would not meet (6.39) as one moment vanishes.
bounded_biaxial = Formula(
    q.beta,
    maximum(minimum(q.beta_yz, z.beta + y.beta - 1), z.beta, y.beta),
    OWN_RULE,
    f"{q.beta.meaning}: tra l'effetto di un solo momento e la somma dei due",
)


@formula(q.u_star_1, "punching.edge")
def reduced_edge_perimeter(along: Length, across: Length) -> Expr:
    return along + 2 * minimum(1.5 * q.d, across / 2) + 2 * pi * q.d


reduced_corner_perimeter = Formula(
    q.u_star_1,
    minimum(1.5 * q.d, z.L / 2) + minimum(1.5 * q.d, y.L / 2) + pi * q.d,
    "punching.corner",
)
