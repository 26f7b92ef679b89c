"""The stress–strain laws: how they are traced, and how the solver gets them from a sheet."""

import math

import numpy as np

from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.materials import formulas
from calcnotes.codes.rules.materials import MaterialRules
from calcnotes.mechanics.laws import ConcreteLaw, SteelLaw
from calcnotes.model.materials import Steel
from calcnotes.quantities.materials import Materials as q
from calcnotes.trace.items import Origin
from calcnotes.trace.pictures import Label, Path, Plot, Side, points
from calcnotes.trace.quantity import legacy
from calcnotes.trace.units import Unit, permille, ratio

_ORDINARY_F_CK = 50.0
_PLOTTED_STEEL_STRAIN = 0.010
_CONCRETE, _STEEL = "materials.concrete_law", "materials.steel_law"
PARABOLA, BILINEAR, BLOCK = "parabola_rettangolo", "bilineare", "stress_block"
_CONCRETE_LAWS = {
    PARABOLA: "Legame parabola-rettangolo",
    BILINEAR: "Per scelta del progettista, legame triangolo-rettangolo",
    BLOCK: "Per scelta del progettista, legame rettangolare (stress block)",
}
_STEEL_LAWS = {
    "indefinito": "Legame elastico-perfettamente plastico indefinito.",
    "limitato": "Legame elastico-perfettamente plastico, con allungamento limitato a $eps_ud$.",
    "incrudente": "Per scelta del progettista, legame bilineare incrudente, fino a $eps_ud$.",
}


def is_high_strength(t: Sheet) -> bool:
    return t[q.f_ck] > _ORDINARY_F_CK


def concrete_law_name(t: Sheet) -> str:
    return str(t.departure("legame_calcestruzzo") or PARABOLA)


def describe_concrete_law(t: Sheet) -> None:
    """The parabola's values are there under every law: it also serves short of failure."""
    ref, name = _CONCRETE, concrete_law_name(t)
    t.choice(f"{_CONCRETE_LAWS[name]}, senza resistenza a trazione.", ref)
    if is_high_strength(t):
        t.calc(formulas.peak_strain_high, ref)
        t.calc(formulas.ultimate_strain_high, ref)
        t.calc(formulas.parabola_exponent_high)
    else:
        t.given(q.eps_c2, 0.002, ref=ref, origin=Origin.CODE)
        t.given(q.eps_cu, 0.0035, ref=ref, origin=Origin.CODE)
        t.given(q.n_c, 2, ref=ref, origin=Origin.CODE)
    if name == BILINEAR or _uniform_limit(t) == "eps_c3":
        _linear_strain(t)
    if name == BLOCK:
        _block(t)
    if name != PARABOLA:
        limit = t[_uniform_limit(t)]
        t.choice("La deformazione limite per compressione uniforme è {limit=}.", ref, limit=limit)


def _uniform_limit(t: Sheet) -> str:
    follows_law = t.code.has(MaterialRules) and t.code.rules(MaterialRules).pivot_follows_law
    return "eps_c3" if follows_law and concrete_law_name(t) != PARABOLA else "eps_c2"


def _linear_strain(t: Sheet) -> None:
    if is_high_strength(t):
        t.calc(formulas.linear_strain_high)
    else:
        description = formulas.linear_strain_high.description
        t.given(q.eps_c3, 0.00175, description, _CONCRETE, Origin.CODE)


def _block(t: Sheet) -> None:
    if not is_high_strength(t):
        t.calc(formulas.block_strain)
        t.alias(q.f_cb, t[q.f_cd])
        return
    t.choice("Oltre C50/60 altezza e tensione del blocco si riducono.", "materials.exponent")
    t.calc(formulas.block_strain_high)
    t.calc(formulas.block_stress_high)


def describe_steel_law(t: Sheet, steel: Steel) -> None:
    """A code that limits the elongation has already put `eps_ud` on the sheet."""
    is_limited = q.eps_ud in t or t.departure("eps_ud") is not None
    name = t.departure("legame_acciaio") or ("limitato" if is_limited else "indefinito")
    if name == "indefinito" and is_limited:
        cause = (
            "Il legame indefinito contrasta con l'allungamento limite della norma o di «eps_ud»."
        )
        t.refuse("legame_acciaio", cause, "Scegliere «limitato».")
    t.choice(_STEEL_LAWS[str(name)], _STEEL)
    if name == "incrudente" or (name == "limitato" and not is_limited):
        _property(t, "eps_uk", steel.eps_uk, permille, "Allungamento al carico massimo")
    if name != "indefinito" and q.eps_ud not in t:
        t.calc_unless_set(formulas.design_elongation)
    if q.eps_ud in t and not t[q.eps_yd] < t[q.eps_ud] <= t.known.get(q.eps_uk, steel.eps_uk or 1):
        t.refuse(
            "eps_uk" if t.departure("eps_ud") is None else "eps_ud",
            "L'allungamento limite deve stare tra quello di snervamento ed «eps_uk».",
        )
    if name == "incrudente":
        _property(t, "k_s", steel.hardening, ratio, "Rapporto minimo tra rottura e snervamento")
        t.calc(formulas.hardening_modulus)
    if t.departure("armatura_compressa") is False:
        t.choice("Per scelta del progettista le barre compresse non sono messe in conto.")


def _property(t: Sheet, key: str, of_grade: float | None, unit: Unit, description: str) -> None:
    if of_grade is not None:
        t.parameter(legacy(key, unit), of_grade, description, "materials.steel")
    elif (chosen := t.departure(key)) is not None:
        t.given(legacy(key, unit), float(chosen), description, origin=Origin.DESIGNER)
    else:
        cause = f"Per questo acciaio non è noto «{key}», che il legame richiede."
        t.refuse("legame_acciaio", cause, "Indicarlo in «parametri».")


def concrete_law(t: Sheet, name: str = "") -> ConcreteLaw:
    """The designer's law, unless another is named."""
    name, ultimate = name or concrete_law_name(t), t[q.eps_cu]
    if name == PARABOLA:
        peak = min(t[q.eps_c2], ultimate)  # at C90/105 the two fitted formulas cross by a hair
        return ConcreteLaw(t[q.f_cd], peak, ultimate, peak, t[q.n_c])
    uniform = min(t[_uniform_limit(t)], ultimate)
    if name == BILINEAR:
        return ConcreteLaw(t[q.f_cd], t[q.eps_c3], ultimate, uniform, 1)
    return ConcreteLaw(t[q.f_cb], t[q.eps_c4], ultimate, uniform, 0)


def steel_law(t: Sheet) -> SteelLaw:
    return SteelLaw(
        t[q.f_yd],
        t[q.E_s],
        eps_ultimate=t.known.get(q.eps_ud, math.inf),
        hardening_modulus=t.known.get(q.E_h, 0.0),
        takes_compression=t.departure("armatura_compressa") is not False,
    )


def plot_laws(t: Sheet) -> None:
    concrete, steel = concrete_law(t), steel_law(t)
    shortening = np.union1d(
        np.linspace(0, concrete.eps_ultimate, 71), concrete.eps_peak * np.array([1 - 1e-9, 1])
    )
    reach = steel.eps_ultimate if math.isfinite(steel.eps_ultimate) else _PLOTTED_STEEL_STRAIN
    peak = "f_cb" if q.f_cb in t else "f_cd"
    stretch = np.array([0, steel.eps_yield, reach])
    t.diagram(
        "Legami costitutivi di progetto del calcestruzzo (a sinistra) e dell'acciaio (a destra).",
        _law_plot(t, "c", points(shortening * 1e3, concrete.stress(shortening)), peak),
        _law_plot(t, "s", points(stretch * 1e3, -steel.stress(-stretch)), "f_yd"),
    )


def _law_plot(t: Sheet, suffix: str, curve: tuple[tuple[float, float], ...], key: str) -> Plot:
    strain, stress = curve[-1]
    side: Side = "below" if stress > 1.001 * t[key] else "above"
    return Plot(
        t.text(f"$eps_{suffix}$ [‰]"),
        t.text(f"$sigma_{suffix}$ [MPa]"),
        (Path(curve), Label((0.72 * strain, t[key]), t.text("{f=}", f=t[key]), side)),
        x_range=(0, 1.08 * strain),
        y_range=(0, 1.25 * stress),
        width=80,
        height=42,
    )
