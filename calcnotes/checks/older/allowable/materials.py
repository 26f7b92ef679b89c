"""The allowable stresses of concrete and steel."""

from calcnotes.checks.core.check import MaterialMethod
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.older.materials import describe_cube_strength, modulus_from_cubes
from calcnotes.codes.rules.older_materials import AllowableStressRules
from calcnotes.model.materials import STEEL_GRADES, Steel
from calcnotes.model.project import Settings
from calcnotes.quantities.allowable import Allowable as q
from calcnotes.quantities.service import Service
from calcnotes.trace.expression import bare, having
from calcnotes.trace.formula import Formula
from calcnotes.trace.units import MPa

_STEEL_STRESS = "Tensione ammissibile"

_CONCRETE, _EXCESS = "materials.concrete", bare(q.R_ck, MPa) - 15
concrete_stress = Formula(q.sigma_c_amm, having(6 + _EXCESS / 4, MPa), _CONCRETE)
lower_shear_stress = Formula(q.tau_c0, having(0.4 + _EXCESS / 75, MPa), _CONCRETE)
upper_shear_stress = Formula(q.tau_c1, having(1.4 + _EXCESS / 35, MPa), _CONCRETE)


def describe(t: Sheet, settings: Settings) -> None:
    rules = t.code.rules(AllowableStressRules)
    t.heading("Calcestruzzo {name}", name=settings.concrete.name)
    describe_cube_strength(t, settings.concrete, rules.cube_strengths)
    t.calc_unless_set(concrete_stress)
    t.calc(lower_shear_stress)
    t.calc(upper_shear_stress)
    t.calc(modulus_from_cubes)
    t.heading("Acciaio {name}", name=settings.steel.name)
    t.given(q.f_yk, settings.steel.f_yk)
    _steel_stress(t, settings.steel, rules)
    t.parameter(Service.n, rules.n, ref="materials.n")


def _steel_stress(t: Sheet, steel: Steel, rules: AllowableStressRules) -> None:
    """A steel that the decree does not list is taken as the best listed one that it matches."""
    matched = [name for name in rules.steel_stresses if STEEL_GRADES[name].f_yk <= steel.f_yk]
    grade = matched[-1] if matched else next(iter(rules.steel_stresses))
    tabulated = rules.steel_stresses[grade]
    chosen = t.departure("sigma_s_amm")
    if chosen is not None and float(chosen) > steel.f_yk:
        t.refuse("sigma_s_amm", "La tensione ammissibile supera quella di snervamento.")
    if grade != steel.name and chosen is None:
        rule = (
            "il più resistente tra quelli che non lo superano in snervamento"
            if matched
            else "ridotta in proporzione allo snervamento"
        )
        t.choice(
            "La norma non dà una tensione ammissibile per questo acciaio: si assume quella del "
            "tipo {grade}, {rule}.",
            grade=grade,
            rule=rule,
        )
    if matched or chosen is not None:
        t.parameter(q.sigma_s_amm, tabulated, _STEEL_STRESS, "materials.steel")
    else:
        scaled = tabulated * q.f_yk / STEEL_GRADES[grade].f_yk
        t.derive(q.sigma_s_amm, scaled, _STEEL_STRESS)


MATERIAL_METHODS = (MaterialMethod(AllowableStressRules, describe),)
