"""A torque that the concrete carries, so that it needs no steel of its own."""

from calcnotes.checks.base import NotRun
from calcnotes.checks.borrowing import outcomes_for
from calcnotes.checks.section.tension import TensionSteel, stretched_steel
from calcnotes.checks.shear import support, unreinforced
from calcnotes.checks.shear.check import describe_web, worst_face
from calcnotes.checks.sheet import Sheet
from calcnotes.checks.torsion.wall import Beam, acting_torque, use_wall
from calcnotes.codes.rules.allowable import AllowableTorsionRules
from calcnotes.codes.rules.torsion import TorsionRules
from calcnotes.model.forces import Combination
from calcnotes.trace.expression import Expr, bare, having, sqrt, term, total
from calcnotes.trace.formula import Area, Length, Moment, Ratio, Stress, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.symbols import OWN_RULE
from calcnotes.trace.units import MPa, kN, kNm, mm, mm2, ratio
from calcnotes.trace.values import Value

REF = "torsion.uncracked"
BENDING_CHECKS = ("flessione", "flessione_z", "pressoflessione_deviata")
_OTHER_CHECKS = (*BENDING_CHECKS, "tensioni", "taglio", "taglio_y", "taglio_longitudinale")
_CRACKING = "Momento torcente di fessurazione"
WHOLE = Value(1.0, "eta_max", ratio)


@formula("T_Rd_c", kNm, _CRACKING)
def wall_cracking_torque(A_k: Area, t_c: Length, f_ctd: Stress) -> Expr:
    return 2 * A_k * t_c * f_ctd


@formula("V_Rd_c_y", kN, "Resistenza del calcestruzzo al taglio lungo y, stimata per difetto")
def least_shear_along_y(f_ck: Stress, b: Length, h: Length) -> Expr:
    """v_min with k = 1, on 0,7 of the section."""
    return having(0.035 * sqrt(bare(f_ck, MPa)), MPa) * 0.7 * b * h


@formula("T_cr", kNm, f"{_CRACKING}, stimato per difetto")
def least_cracking_torque(A_c: Area, u: Length, f: Stress) -> Expr:
    """A wall A/u thick encloses at least half of the area, whatever the shape."""
    return A_c**2 / u * f


@formula("T_lim", kNm, "Limite della torsione modesta")
def modest_torque(T_cr: Moment) -> Expr:
    return T_cr / 4


@formula("eta", ratio, "Sfruttamento con la torsione")
def with_other_forces(T_Ed: Moment, T_cr: Moment, eta_0: Ratio) -> Expr:
    return T_Ed / T_cr + eta_0


def by_the_code(t: Sheet, subject: Beam, forces: Combination) -> None:
    """EC2 (6.31), for a solid rectangle or the web that stands for a flanged section."""
    member = subject.member
    has_rule = t.code.has(TorsionRules) and t.code.rules(TorsionRules).spares_uncracked
    if not (has_rule and member.section.has_one_straight_web and member.kind != "soletta"):
        raise NotRun("La regola non si applica.")
    steel = worst_face(t, subject, forces, stretched_steel(subject, forces.M), _interaction)
    _interaction(t, subject, forces, steel)


def _interaction(t: Sheet, subject: Beam, forces: Combination, steel: TensionSteel) -> None:
    acting_torque(t, forces)
    use_wall(t, subject, in_full="A_k" not in t)
    shares = [term(t["T_Ed"]) / t.calc(wall_cracking_torque, REF)]
    if forces.V:
        t.given("V_Ed", abs(forces.V), kN, "Taglio concomitante, in valore assoluto")
        describe_web(t, subject, forces, steel)
        area = steel.area * support.effective_steel_share(t, subject)
        t.given("A_sl", area, mm2, "Armatura tesa", origin=Origin.GEOMETRY)
        if not unreinforced.concrete_resistance(t):
            raise NotRun("Il calcestruzzo non resiste a taglio.")
        shares.append(term(t["V_Ed"]) / t["V_Rd_c"])
    if forces.Vy:
        across = t.given("V_Ed_y", abs(forces.Vy), kN, "Taglio lungo y, in valore assoluto")
        shares.append(term(across) / t.calc(least_shear_along_y, OWN_RULE))
    if forces.N < 0:
        pull = t.given("N_t", -forces.N, kN, "Trazione assiale, che anticipa la fessurazione")
        shares.append(term(pull) / (term(t["A_c"]) * t["f_ctd"]))
    t.derive("eta", total(shares), ratio, "Impegno del solo calcestruzzo", REF)
    t.compare(t["eta"], WHOLE, "Torsione portata dal calcestruzzo: basta l'armatura minima", REF)


def as_modest(t: Sheet, subject: Beam, forces: Combination) -> None:
    """Our own rule, for every shape and code: a quarter of the cracking torque."""
    acting_torque(t, forces)
    perimeter = subject.member.section.perimeter
    t.given("u", perimeter, mm, "Perimetro esterno della sezione", origin=Origin.GEOMETRY)
    strength = t["tau_c0" if t.code.has(AllowableTorsionRules) else "f_ctd"]
    t.calc(least_cracking_torque, OWN_RULE, f=strength)
    description = "Torsione modesta, che non richiede un'armatura propria"
    t.compare(t["T_Ed"], t.calc(modest_torque, OWN_RULE), description, OWN_RULE)


def as_modest_with_others(t: Sheet, subject: Beam, forces: Combination) -> None:
    """It must fit in what bending and shear leave."""
    as_modest(t, subject, forces)
    found = [each.utilisation for _, each in outcomes_for(subject, forces, *_OTHER_CHECKS)]
    if not found or None in found:
        raise NotRun("Mancano gli sfruttamenti a flessione e a taglio.")
    description = "Maggiore sfruttamento a flessione o a taglio, dalle relative verifiche"
    t.given("eta_0", max(each or 0.0 for each in found), ratio, description, origin=Origin.SOLVER)
    summed = t.calc(with_other_forces, OWN_RULE)
    t.compare(summed, WHOLE, "Torsione modesta, sommata a flessione e taglio", OWN_RULE)
