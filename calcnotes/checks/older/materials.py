"""Design values of concrete and steel under ENV1992 and DM96."""

from calcnotes.checks.core.check import MaterialMethod
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.materials import formulas, laws
from calcnotes.codes.rules.older_materials import OlderMaterialRules
from calcnotes.model.materials import Concrete
from calcnotes.model.project import Settings
from calcnotes.quantities.older import Older as q
from calcnotes.trace.expression import bare, having, sqrt
from calcnotes.trace.formula import Formula
from calcnotes.trace.units import MPa

cube_strength = Formula(q.R_ck, q.f_ck / 0.83, "materials.cube_strength")
compressive_strength = Formula(q.f_cd_0, q.f_ck / q.gamma_c, "materials.f_cd")
peak_stress = Formula(
    q.f_cd,
    q.alpha_cc * q.f_cd_0,
    "materials.concrete_law",
    "Tensione massima del legame, per flessione e sforzo normale",
)
tensile_strength_from_cubes = Formula(
    q.f_ctm, having(0.27 * bare(q.R_ck, MPa) ** (2 / 3), MPa), "materials.f_ctm"
)
modulus_from_cubes = Formula(
    q.E_cm, having(5700 * sqrt(bare(q.R_ck, MPa)), MPa), "materials.E_cm", "Modulo elastico"
)
modulus_from_cylinders = Formula(
    q.E_cm, having(9500 * (bare(q.f_ck, MPa) + 8) ** (1 / 3), MPa), "materials.E_cm"
)


def describe(t: Sheet, settings: Settings) -> None:
    rules = t.code.rules(OlderMaterialRules)
    t.heading("Calcestruzzo {name}", name=settings.concrete.name)
    _concrete(t, settings.concrete, rules)
    laws.describe_concrete_law(t)
    t.heading("Acciaio {name}", name=settings.steel.name)
    t.given(q.f_yk, settings.steel.f_yk)
    t.parameter(q.gamma_s, rules.gamma_s, "Coefficiente parziale", "materials.f_yd")
    t.parameter(q.E_s, rules.E_s, "Modulo elastico", "materials.E_s")
    t.calc(formulas.design_yield_strength)
    t.calc(formulas.yield_strain)
    if rules.eps_ud:
        t.parameter(q.eps_ud, rules.eps_ud, "Allungamento limite", "materials.steel_law")
    laws.describe_steel_law(t, settings.steel)
    laws.plot_laws(t)


def describe_cube_strength(t: Sheet, concrete: Concrete, covered: tuple[float, float]) -> None:
    """`R_ck`, from `f_ck` if that is all there is."""
    if concrete.R_ck is None:
        assert concrete.f_ck is not None
        t.given(q.f_ck, concrete.f_ck)
        t.calc(cube_strength)
    else:
        t.given(q.R_ck, concrete.R_ck)
    if not covered[0] <= t[q.R_ck] <= covered[1]:
        t.caution(
            "La resistenza del calcestruzzo è fuori dal campo per cui la norma è scritta: le sue "
            "formule sono qui estrapolate.",
            "materials.classes",
        )


def _concrete(t: Sheet, concrete: Concrete, rules: OlderMaterialRules) -> None:
    by_cylinder = rules.named_by == "cylinder"
    describe_cube_strength(t, concrete, rules.cube_strengths)
    if concrete.R_ck is not None:
        if by_cylinder and concrete.f_ck is not None:
            t.given(q.f_ck, concrete.f_ck)
        else:
            t.calc(formulas.cylinder_strength)
    t.parameter(q.gamma_c, rules.gamma_c, "Coefficiente parziale", "materials.f_cd")
    t.calc(compressive_strength)
    long_term = "Coefficiente per i carichi di lunga durata"
    t.parameter(q.alpha_cc, rules.alpha_cc, long_term, "materials.concrete_law")
    t.calc(peak_stress)
    if by_cylinder and t.departure("f_ctm_da") == "fck":
        t.choice("Per scelta del progettista la resistenza a trazione è ricavata da $f_ck$.")
        t.calc(formulas.mean_tensile_strength, "materials.f_ctm_eurocode")
    else:
        t.calc(tensile_strength_from_cubes)
    t.calc(formulas.characteristic_tensile_strength)
    t.calc(formulas.design_tensile_strength)
    t.calc(modulus_from_cylinders if by_cylinder else modulus_from_cubes)


MATERIAL_METHODS = (MaterialMethod(OlderMaterialRules, describe),)
