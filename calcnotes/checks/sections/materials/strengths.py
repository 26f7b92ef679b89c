"""Design values of concrete and steel under the current limit-state codes."""

from calcnotes.checks.core.check import MaterialMethod
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.materials import admission, formulas, laws
from calcnotes.codes.rules.materials import MaterialRules
from calcnotes.model.materials import Concrete, Steel
from calcnotes.model.project import Settings
from calcnotes.quantities.materials import Materials as q


def describe(t: Sheet, settings: Settings) -> None:
    rules = t.code.rules(MaterialRules)
    t.heading("Calcestruzzo {name}", name=settings.concrete.name)
    _concrete(t, settings.concrete, rules)
    laws.describe_concrete_law(t)
    t.heading("Acciaio {name}", name=settings.steel.name)
    _steel(t, settings.steel, rules)
    laws.describe_steel_law(t, settings.steel)
    laws.plot_laws(t)


def _concrete(t: Sheet, concrete: Concrete, rules: MaterialRules) -> None:
    if concrete.R_ck is not None:
        t.given(q.R_ck, concrete.R_ck)
    if concrete.f_ck is None:
        t.calc(formulas.cylinder_strength)
    else:
        t.given(q.f_ck, concrete.f_ck)
    t.parameter(q.alpha_cc, rules.alpha_cc, ref="materials.f_cd")
    t.parameter(q.gamma_c, rules.gamma_c, ref="materials.f_cd")
    t.calc(formulas.design_compressive_strength)
    t.calc(formulas.mean_strength, "materials.strength")
    if laws.is_high_strength(t):
        t.calc(formulas.mean_tensile_strength_high)
    else:
        t.calc(formulas.mean_tensile_strength)
    t.calc(formulas.characteristic_tensile_strength)
    t.calc(formulas.design_tensile_strength)
    t.calc(formulas.secant_modulus)
    admission.remark_on_concrete(t)


def _steel(t: Sheet, steel: Steel, rules: MaterialRules) -> None:
    t.given(q.f_yk, steel.f_yk)
    t.parameter(q.gamma_s, rules.gamma_s, ref="materials.f_yd")
    t.parameter(q.E_s, rules.E_s, ref="materials.E_s")
    t.calc(formulas.design_yield_strength)
    t.calc(formulas.yield_strain)
    admission.remark_on_steel(t, steel)


MATERIAL_METHODS = (MaterialMethod(MaterialRules, describe),)
