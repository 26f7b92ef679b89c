"""What the check and the design ask of each code's method, and the truss at 45° they share."""

from collections.abc import Callable
from dataclasses import dataclass

from calcnotes.checks.core.check import Subject
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.geometry.tension import TensionSteel
from calcnotes.checks.sections.shear.truss import has_inclined_web
from calcnotes.codes.rules.older_shear import OlderShearRules
from calcnotes.model.forces import Combination
from calcnotes.model.project import SectionMember
from calcnotes.quantities.older import Older as q
from calcnotes.trace.expression import Expr, Operand, cos, cot, maximum, minimum, sin, term
from calcnotes.trace.formula import Force, Ratio, Stress, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.values import Value

UNREINFORCED, TRUSS, BENT, SHIFT = (
    f"shear.{rule}" for rule in ("unreinforced", "truss", "bent", "shift")
)


@dataclass(frozen=True)
class Web:
    """One combination on a member, with the face taken as stretched."""

    subject: Subject[SectionMember]
    forces: Combination
    steel: TensionSteel
    steel_share: float = 1.0  # of that steel, within the effective width


@dataclass(frozen=True)
class Method:
    """Each step finds `V_Ed`, `b_w`, `d` and, with bent bars, `a_sp` and `alpha_p` on the sheet."""

    rules: type[OlderShearRules]
    concrete: Callable[[Sheet, Web], Value]  # `V_Rd_c`, up to which no steel need be calculated
    unreinforced: Callable[[Sheet, Web], Value]  # the resistance, given `V_Rd_c`
    truss: Callable[[Sheet, Web], None]  # `V_Rcd` and `V_Rsd`
    stirrup_share: Callable[[Sheet, Web], Value]  # `V_Rcd`, and the `a_sw_req` that carries V_Ed
    shift: Callable[[Sheet], Value]


@formula(q.V_w, TRUSS)
def stirrup_shear(f: Stress) -> Expr:
    return q.z * q.a_sw * f


@formula(q.V_w, BENT)
def inclined_shear(f: Stress) -> Expr:
    return q.z * q.a_sw * f * (sin(q.alpha) + cos(q.alpha))


@formula(q.a_sw_req, TRUSS)
def needed_area(f: Stress) -> Expr:
    return q.V_w_req / (q.z * f)


@formula(q.a_sw_req, TRUSS)
def needed_inclined_area(f: Stress) -> Expr:
    return q.V_w_req / (q.z * f * (sin(q.alpha) + cos(q.alpha)))


@formula(q.V_w_tot, BENT)
def with_bent_bars(share: Ratio) -> Expr:
    return minimum(q.V_w + q.V_p, q.V_w / share)


@formula(q.V_w_req, BENT, "Taglio da affidare alle staffe, almeno la quota minima")
def left_to_stirrups(V: Force, share: Ratio) -> Expr:
    return maximum(V - q.V_p, share * V)


def stretched_area(t: Sheet, web: Web) -> Value:
    where = " nella larghezza efficace, in proporzione" if web.steel_share < 1 else ""
    description = f"Armatura tesa{where}, supposta ancorata oltre la sezione"
    return t.given(q.A_sl, web.steel.area * web.steel_share, description, origin=Origin.GEOMETRY)


def stirrups_at_45(t: Sheet, stress: Value) -> Value:
    return t.calc(inclined_shear if q.alpha in t else stirrup_shear, TRUSS, f=stress)


def bent_bars_at_45(t: Sheet, stress: Value) -> Value:
    return t.calc(
        inclined_shear,
        into=q.V_p,
        description="Taglio portato dai piegati",
        a_sw=t[q.a_sp],
        alpha=t[q.alpha_p],
        f=stress,
    )


def area_at_45(t: Sheet, stress: Value) -> Value:
    return t.calc(needed_inclined_area if q.alpha in t else needed_area, f=stress)


def decree_shift(t: Sheet) -> Value:
    arm = t[q.z] if q.z in t else 0.9 * term(t[q.d])
    shift: Operand = arm
    if has_inclined_web(t):
        shift = maximum(term(arm) * (1 - cot(t[q.alpha])), 0.2 * term(t[q.d]))
    return t.derive(q.a_l, term(shift), ref=SHIFT)
