"""The codes' sum of powers, printed beside the true surface. It never gives the verdict."""

from collections.abc import Mapping

from calcnotes.checks.core.check import Subject
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.bending.proof import moment_about, prove_inclined
from calcnotes.checks.sections.bending.strips import denoised
from calcnotes.checks.sections.slenderness.formulas import relative_axial_force
from calcnotes.codes.rules.biaxial import BiaxialRules
from calcnotes.mechanics.ultimate import ReinforcedSection, UltimateState
from calcnotes.model.project import SectionMember
from calcnotes.quantities.bending import Bending as q
from calcnotes.quantities.shear import Shear
from calcnotes.trace.expression import maximum, minimum
from calcnotes.trace.formula import Formula
from calcnotes.trace.items import Origin
from calcnotes.trace.numbers import number
from calcnotes.trace.quantity import legacy
from calcnotes.trace.units import degree, kN, kNm, mm, permille

_EXPONENT = "Esponente di interazione: interpolato tra 1; 1,5; 2 per $nu_N$ = 0,1; 0,7; 1"
_RESULTANTS = {
    "theta_n": degree, "x": mm, "eps_c": permille, "N_c": kN, "y_c": mm, "z_c": mm,
    "N_s_c": kN, "N_s_t": kN, "M_s_y": kNm, "M_s_z": kNm,
}  # fmt: skip


over_section = Formula(q.nu_N, q.N_Ed / (q.A_c * q.f_cd + q.A_s_tot * q.f_yd), "biaxial.sum")
low_exponent = Formula(q.alpha_M, maximum(1 + 0.5 * ((q.nu_N - 0.1) / 0.6), 1), "biaxial.sum")
high_exponent = Formula(q.alpha_M, minimum(1.5 + 0.5 * ((q.nu_N - 0.7) / 0.3), 2), "biaxial.sum")
interaction = Formula(
    q.S,
    (abs(Shear.M_Ed_y) / q.M_Rd_y0) ** q.alpha_M + (abs(q.M_Ed_z) / q.M_Rd_z0) ** q.alpha_M,
    "biaxial.sum",
    in_kN_and_m=True,
)
share_left = Formula(
    q.m_z,
    (1 - (abs(Shear.M_Ed_y) / q.M_Rd_y0) ** q.alpha_M) ** (1 / q.alpha_M),
    "biaxial.sum",
    in_kN_and_m=True,
)


def compare_with_sum(
    t: Sheet,
    subject: Subject[SectionMember],
    model: ReinforcedSection,
    states: Mapping[str, UltimateState],
) -> None:
    """`states` are the limits under each component alone, by its axis."""
    if not (t[Shear.M_Ed_y] and t[q.M_Ed_z]):
        return
    rules = t.code.rules(BiaxialRules) if t.code.has(BiaxialRules) else None
    ref = "biaxial.sum" if rules else ""
    t.heading("Per confronto: formula semplificata")
    _one_axis_resistances(t, subject.member, model, states)
    _exponent(t, subject.member, rules, ref)
    if abs(t[Shear.M_Ed_y]) < t[q.M_Rd_y0]:
        t.calc(share_left, ref)
    is_met = t.calc(interaction, ref) <= 1
    outcome = "è soddisfatta ($S$ ≤ 1)" if is_met else "non è soddisfatta ($S$ > 1)"
    t.note(f"La formula, approssimata, {outcome}. L'esito è quello del dominio esatto.")


def _one_axis_resistances(
    t: Sheet, member: SectionMember, model: ReinforcedSection, states: Mapping[str, UltimateState]
) -> None:
    """They decide nothing, so a row of resultants stands for the whole proof of each."""
    rows, moments = [], {}
    for axis, state in states.items():
        inner = t.branch()
        inner.given(q.x, state.neutral_axis, "")
        zone = prove_inclined(inner, member, model, state)
        for key in ("N_c", "y_c", "z_c") if zone.is_empty else ():
            inner.given(legacy(key, _RESULTANTS[key]), 0.0, "")
        cells = (number(denoised(inner[key] / unit.scale)) for key, unit in _RESULTANTS.items())
        rows.append((t.text(f"$M_{axis}$"), *cells))
        moments[axis] = moment_about(inner, zone, axis)
    header = ("Solo", *(f"${key}$ [{unit.label}]" for key, unit in _RESULTANTS.items()))
    caption = "Rottura per una sola componente: in ogni riga $N_c$ + $N_s_c$ − $N_s_t$ = $N_Ed$."
    t.table(caption, header, rows)
    for axis, moment in moments.items():
        t.derive(legacy(f"M_Rd_{axis}0", kNm), abs(moment), f"Resistenza al solo $M_{axis}$")


def _exponent(t: Sheet, member: SectionMember, rules: BiaxialRules | None, ref: str) -> None:
    reference = rules.axial_reference if rules else None
    if (chosen := t.departure("esponente_deviata")) is not None:
        t.given(q.alpha_M, float(chosen), "Esponente", ref, Origin.DESIGNER)
    elif reference and member.section.is_round:
        t.given(q.alpha_M, 2, "Esponente per le sezioni circolari", ref, Origin.CODE)
    elif reference and member.section.shape == "rettangolare":
        if reference == "concrete_and_steel":
            area = sum(bar.area for bar in member.bars)
            t.given(q.A_s_tot, area, origin=Origin.GEOMETRY)
        share = t.calc(relative_axial_force if reference == "concrete" else over_section, ref)
        t.calc(low_exponent if share <= 0.7 else high_exponent, ref)
    else:
        description = "Esponente cautelativo, in mancanza di un valore tabellato"
        t.given(q.alpha_M, 1, description, ref, Origin.CODE)
