"""Shear resistance of a web without stirrups."""

from calcnotes.checks.shear import formulas
from calcnotes.checks.shear.tension import tension_factor
from calcnotes.checks.sheet import Sheet
from calcnotes.codes.rules.shear import ShearRules
from calcnotes.trace.items import Origin
from calcnotes.trace.units import kN
from calcnotes.trace.values import Value

REF = "shear.unreinforced"


def concrete_resistance(t: Sheet) -> Value:
    """`V_Rd_c` from the sheet's `b_w`, `d`, `A_sl`, `A_c` and, if there is one, `N_Ed`."""
    axial = t.values.get("N_Ed", 0.0)
    left = 1.0
    if axial < 0 and t.code.rules(ShearRules).tension == "no_resistance":
        left = tension_factor(t, t["f_ctd"], REF)
        if not left:
            return _none(t, "Resistenza a taglio del calcestruzzo teso")
    t.calc(formulas.size_factor, REF)
    t.calc(formulas.tension_ratio, REF)
    t.calc(formulas.concrete_shear_stress, REF)
    t.calc(formulas.least_shear_stress, REF)
    if not axial:
        return t.calc(formulas.concrete_resistance, REF)
    t.calc(formulas.capped_mean_stress, REF)
    whole = formulas.concrete_resistance_with_axial
    if t.calc(whole if left == 1 else formulas.concrete_resistance_in_tension, REF) < 0:
        return _none(t, "La trazione annulla la resistenza, che non può essere negativa")
    return t["V_Rd_c"]


def _none(t: Sheet, description: str) -> Value:
    return t.given("V_Rd_c", 0.0, kN, description, REF, Origin.CODE)
