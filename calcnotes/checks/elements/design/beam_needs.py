"""The depth and the steel that a beam's combinations need, by the hand formulas."""

from dataclasses import dataclass

from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.design import formulas
from calcnotes.checks.sections.closed_form.closed_form import block_factors
from calcnotes.checks.sections.materials.laws import concrete_law, is_high_strength, steel_law
from calcnotes.model.design import BarDesign, SizeDesign
from calcnotes.model.forces import Combination
from calcnotes.model.sections import CrossSection
from calcnotes.quantities.design import Design as q
from calcnotes.trace.expression import term
from calcnotes.trace.items import Origin
from calcnotes.trace.units import mm
from calcnotes.trace.values import Value

_MOST_STEEL_RATIO = 0.015


@dataclass(frozen=True)
class Bending:
    """A combination on a section, with the distances of the two steels from their own faces."""

    forces: Combination
    section: CrossSection
    tension_inset: float
    compression_inset: float
    compression_share: float  # the least compression steel, over the tension steel

    @property
    def is_sagging(self) -> bool:
        return self.forces.M >= 0


def describe_method(t: Sheet, design: BarDesign) -> None:
    block_factors(t, concrete_law(t))
    if design.deepest_axis:
        t.given(q.xi_max, design.deepest_axis, origin=Origin.DESIGNER)
    else:
        t.choice(
            "Per la duttilità si aggiunge armatura compressa se $x$/$d$ supera {xi_max=}.",
            xi_max=t.alias(q.xi_max, q.xi_max.of(0.35 if is_high_strength(t) else 0.45)),
        )
    t.calc(formulas.limit_moment)
    if design.compression_share:
        t.given(q.u, design.compression_share, origin=Origin.DESIGNER)


def moment_about_steel(t: Sheet, case: Bending) -> Value:
    forces, section = case.forces, case.section
    moment = t.given(q.M_Ed, abs(forces.M), "Momento di progetto, in valore assoluto")
    height, inset = q.h.of(section.height), Value(case.tension_inset, "c", mm)
    t.note(
        "Con {h=}, l'asse dell'armatura tesa è a {c=} dal suo lembo, quello dell'altra a {other=}.",
        h=height,
        c=inset,
        other=t.alias(q.c, Value(case.compression_inset, "c'", mm)),
    )
    t.derive(q.d, term(height) - inset, "Altezza utile")
    if not forces.N:
        return t.alias(q.M_s, moment)
    t.given(q.N_Ed, forces.N, "Sforzo normale concomitante")
    centroid = section.top if case.is_sagging else -section.bottom
    t.given(q.d_G, centroid, "Profondità del baricentro", origin=Origin.GEOMETRY)
    return t.calc(formulas.moment_about_steel)


def needed_depth(t: Sheet, case: Bending, size: SizeDesign) -> float:
    """`d_nec`, beside the section's own `d`."""
    if moment_about_steel(t, case) <= 0:
        return 0.0
    if size.r:
        r = t.given(q.r, size.r, "Coefficiente di progetto", origin=Origin.DESIGNER)
    else:
        r = _coefficient(t, case)
    if size.most_steel_ratio or not size.r:
        most = t.alias(q.rho_max, q.rho_max.of(size.most_steel_ratio or _MOST_STEEL_RATIO))
        t.choice("L'armatura tesa è contenuta entro circa {most=} di $b$ $d$.", most=most)
        r = max(r, t.calc(formulas.steel_coefficient))
    return t.calc(formulas.needed_depth, r=r)


def _coefficient(t: Sheet, case: Bending) -> Value:
    t.calc(formulas.ductile_axis)
    single = t.calc(formulas.single_coefficient)
    if not (case.compression_share and steel_law(t).takes_compression):
        return single
    rate = t.calc(formulas.compression_rate)
    t.calc(formulas.relative_lever_arm, s=rate)
    return t.calc(formulas.double_coefficient, s=rate)


def needed_steel(t: Sheet, case: Bending) -> tuple[float, float]:
    """On the stretched face and on the other one."""
    if moment_about_steel(t, case) <= 0:
        if case.forces.N >= 0:
            return 0.0, 0.0
        return t.calc(formulas.tie_steel), t.calc(formulas.other_tie_steel)
    _compressed_width(t, case)
    compression = _mechanical_ratio(t)
    tension = t.calc(formulas.tension_steel_with_axial if case.forces.N else formulas.tension_steel)
    if not case.forces.N:
        t.calc(formulas.estimated_steel)
    if case.compression_share * tension > compression:
        compression = t.derive(q.A_prime_s_nec, q.u * q.A_s_nec)
    return tension, compression


def matching_compression_steel(t: Sheet, case: Bending, placed: float) -> float:
    """Rounding the tension steel up deepens the neutral axis: this keeps `xi_max` and `u`."""
    tension, _ = needed_steel(t, case)
    if not tension or t[q.M_s] <= 0 or not _compression_helps(t):
        return 0.0
    concrete = t[formulas.beta] * t[q.xi_max] * t[q.b_c] * t[q.d] * t[q.f_cd]
    excess = (placed * t[q.f_yd] + case.forces.N - concrete) / t.calc(formulas.compression_stress)
    return min(max(excess, case.compression_share * placed), placed)


def _compression_helps(t: Sheet) -> bool:
    return steel_law(t).takes_compression and t[q.c] < 0.9 * t[q.xi_max] * t[q.d]


def _compressed_width(t: Sheet, case: Bending) -> None:
    """The flange counts only if the whole compressed zone lies in it."""
    section = case.section
    face, inwards = (section.top, -1) if case.is_sagging else (section.bottom, 1)
    flange, width = section.width_at(face + inwards * 1e-3), section.web_width
    trial = t.branch()
    if flange > width and trial.calc(formulas.relative_moment, b_c=flange) <= t[q.mu_lim]:
        x = trial.calc(formulas.mechanical_ratio) / t[formulas.beta] * t[q.d]
        if section.width_at(face + inwards * x) >= flange - 1e-6:
            width = flange
    if section.is_flanged:
        description = "Larghezza compressa: quella dell'ala solo se contiene l'asse neutro"
        t.given(q.b_c, width, description, origin=Origin.GEOMETRY)
    else:
        t.alias(q.b_c, t[q.b])


def _mechanical_ratio(t: Sheet) -> float:
    """Leaves `omega`, and returns the compression steel that goes with it."""
    if t.calc(formulas.relative_moment) <= t[q.mu_lim]:
        t.calc(formulas.mechanical_ratio)
        return 0.0
    t.calc(formulas.double_ratio)
    if not _compression_helps(t):
        t.caution("L'armatura compressa non è efficace: $x$/$d$ supera $xi_max$.")
        return 0.0
    return t.calc(formulas.compression_steel, sigma=t.calc(formulas.compression_stress))
