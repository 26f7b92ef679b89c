"""Least area and greatest spacing of a beam's stirrups."""

from collections.abc import Callable

from calcnotes.checks.core.check import AnyCheck, Check, NotRun, once
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.detailing.beam_bars import Beam
from calcnotes.checks.sections.geometry.tension import (
    TensionSteel,
    effective_depth,
    stretched_steel,
)
from calcnotes.checks.sections.shear.support import leg_inset
from calcnotes.codes.rules.beam_detailing import BeamDetailingRules
from calcnotes.codes.rules.shear import ShearRules
from calcnotes.model.reinforcement import Stirrups, largest_diameter
from calcnotes.model.shear import BentBars
from calcnotes.quantities.detailing import Detailing as q
from calcnotes.quantities.shear import Shear
from calcnotes.trace.expression import Expr, bare, cot, having, minimum, sin, sqrt
from calcnotes.trace.formula import NO_CLAUSE, Formula, Length, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.units import MPa, mm
from calcnotes.trace.values import Value

_REF, _HOLDING = "beam.stirrups", "beam.compression_bars"

least_area = Formula(
    q.a_sw_min, 1.5 * q.b_w / 1000, _REF, "Area minima delle staffe: 1,5 $b$ mm²/m"
)
least_ratio = Formula(q.rho_w_min, 0.08 * sqrt(bare(q.f_ck, MPa)) / bare(q.f_yk, MPa), _REF)
web_ratio = Formula(q.rho_w, q.a_sw / q.b_w, _REF)
inclined_web_ratio = Formula(q.rho_w, q.a_sw / (q.b_w * sin(q.alpha)), _REF)
widest_pitch_three_a_metre = Formula(
    q.s_max,
    minimum(0.8 * q.d, having(1000, mm) / 3),
    _REF,
    "Passo massimo, con almeno tre staffe al metro",
)
widest_pitch = Formula(q.s_max, 0.75 * q.d, _REF)
widest_inclined_pitch = Formula(q.s_max, 0.75 * q.d * (1 + cot(q.alpha)), _REF)
leg_spacing = Formula(
    q.s_t,
    (q.b_w - 2 * q.c_w) / (q.n_b - 1),
    NO_CLAUSE,
    "Distanza tra i bracci, supposti equidistanti",
)


@formula(q.s_t_max, _REF)
def widest_leg_spacing(limit: Length) -> Expr:
    return minimum(0.75 * q.d, limit)


widest_holding_pitch = Formula(
    q.s_max, 15 * q.phi_l, _HOLDING, "Passo massimo per trattenere le barre compresse"
)
widest_bent_pitch = Formula(q.s_p_max, 0.6 * q.d * (1 + cot(Shear.alpha_p)), "shear.bent_pitch")


def has_stirrups(t: Sheet, subject: Beam) -> bool:
    """Fails the sheet if not."""
    if not subject.member.reinforcement.stirrups:
        if not any(each.V or each.T for each in subject.member.combinations):
            raise NotRun("Le staffe non sono indicate.")
        t.fail("La trave è priva di staffe, che la norma richiede in ogni caso.", _REF)
        return False
    return True


def web_ratio_of(subject: Beam) -> Formula:
    """The formula that suits the inclination of its stirrups."""
    stirrups = subject.member.reinforcement.stirrups
    return inclined_web_ratio if stirrups and not stirrups.are_vertical else web_ratio


def verify_area(t: Sheet, subject: Beam, _: None) -> None:
    if not has_stirrups(t, subject):
        return
    if subject.member.section.shape == "circolare":  # the width for resistance is a low one
        t.alias(q.b_w, t[q.b])
    if t.code.rules(BeamDetailingRules).stirrup_rules == "per_width":
        t.compare(t.calc(least_area), t[q.a_sw], "Area minima delle staffe", _REF)
    else:
        t.calc(web_ratio_of(subject))
        t.compare(t.calc(least_ratio), t[q.rho_w], "Area minima delle staffe", _REF)


def verify_pitch(t: Sheet, subject: Beam, _: None) -> None:
    stirrups = stirrups_with_pitch(subject)
    least_effective_depth(t, subject)
    if t.code.rules(BeamDetailingRules).stirrup_rules == "per_width":
        t.calc(widest_pitch_three_a_metre)
    else:
        t.calc(widest_pitch if stirrups.are_vertical else widest_inclined_pitch)
    t.compare(t[q.s], t[q.s_max], "Passo delle staffe", _REF)


def leg_distance(t: Sheet, subject: Beam) -> Value:
    stirrups, member = stirrups_with_pitch(subject), subject.member
    if stirrups.diameter is None:
        raise NotRun("Delle staffe è data la sola area: la posizione dei bracci non è nota.")
    if not member.section.has_one_straight_web:
        raise NotRun("La distanza tra i bracci si calcola solo per un'anima di larghezza costante.")
    if stirrups.legs == 1:
        return t.derive(q.s_t, q.b_w, "Larghezza servita dall'unico braccio")
    t.given(q.c_w, leg_inset(member), origin=Origin.GEOMETRY)
    return t.calc(leg_spacing)


def verify_legs(t: Sheet, subject: Beam, _: None) -> None:
    leg_distance(t, subject)
    least_effective_depth(t, subject)
    limit = t.code.rules(BeamDetailingRules).widest_leg_spacing or 0.0
    t.compare(t[q.s_t], t.calc(widest_leg_spacing, limit=limit), "Distanza tra i bracci", _REF)


def holding_pitch(t: Sheet, subject: Beam) -> Value:
    stirrups_with_pitch(subject)
    faces = _compressed_faces(subject)
    layers = [layer for layer in subject.member.layers if layer.face in faces]
    if any(largest_diameter(layer.specified) is None for layer in layers):
        raise NotRun("Delle barre compresse è data la sola area: manca il diametro.")
    smallest = min(bar.diameter or 0.0 for layer in layers for bar in layer.bars)
    t.given(q.phi_l, smallest, "Diametro minimo delle barre compresse", origin=Origin.GEOMETRY)
    return t.calc(widest_holding_pitch)


def verify_holding(t: Sheet, subject: Beam, _: None) -> None:
    widest = holding_pitch(t, subject)
    t.compare(t[q.s], widest, "Ritegno delle barre compresse", _HOLDING)


def verify_bent_pitch(t: Sheet, subject: Beam, _: None) -> None:
    bent, ref = subject.option(BentBars), widest_bent_pitch.rule
    assert bent is not None
    t.given(Shear.s_p, bent.pitch)
    t.given(Shear.alpha_p, bent.inclination)
    least_effective_depth(t, subject)
    t.compare(t[Shear.s_p], t.calc(widest_bent_pitch), "Passo dei piegati", ref)


def ever_stretched(subject: Beam) -> list[TensionSteel]:
    """The faces that some combination stretches."""
    signs = {(each.M > 0) - (each.M < 0) for each in subject.member.combinations} or {0}
    return [steel for sign in sorted(signs) for steel in stretched_steel(subject, sign)]


def least_effective_depth(t: Sheet, subject: Beam) -> None:
    """Of the stretched faces, the one that gives the stricter limit."""
    faces = ever_stretched(subject)
    reinforced = [steel for steel in faces if steel.rows]
    effective_depth(t, subject, min(reinforced, key=lambda steel: steel.depth, default=faces[0]))


def stirrups_with_pitch(subject: Beam) -> Stirrups:
    stirrups = subject.member.reinforcement.stirrups
    if stirrups is None:
        raise NotRun("Le staffe non sono indicate.")
    if stirrups.pitch is None:
        raise NotRun("Delle staffe è data la sola area per metro: manca il passo.")
    return stirrups


def _compressed_faces(subject: Beam) -> set[str]:
    forces = subject.strength_combinations
    faces = {"superiore" if each.M > 0 else "inferiore" for each in forces if each.M}
    if any(each.N > 0 or each.Mz for each in forces):
        faces |= {"superiore", "inferiore", "laterale"}
    return faces & {layer.face for layer in subject.member.layers}


def _if_legs_are_limited(subject: Beam) -> list[None]:
    return [None] if subject.code.rules(BeamDetailingRules).widest_leg_spacing else []


def _if_compression_bars_count(subject: Beam) -> list[None]:
    are_counted = subject.data.departure("armatura_compressa") is not False
    is_required = subject.code.rules(BeamDetailingRules).holds_compression_bars
    return [None] if is_required and are_counted and _compressed_faces(subject) else []


def _rule(
    name: str,
    title: str,
    order: int,
    run: Callable[[Sheet, Beam, None], None],
    when: Callable[[Beam], list[None]] = once,
) -> AnyCheck:
    return Check(
        id=f"dettagli_{name}",
        title=title,
        kinds=("trave",),
        rules=BeamDetailingRules,
        order=order,
        run=run,
        combinations=when,
        values=(q.a_sw, q.a_sw_min, q.rho_w, q.rho_w_min, q.s, q.s_max, q.s_t, q.s_t_max),
    )


LEAST_AREA = _rule("staffe_minime", "Staffe minime", 620, verify_area)
PITCH = _rule("passo_staffe", "Passo delle staffe", 622, verify_pitch)
LEGS = _rule("bracci_staffe", "Distanza tra i bracci", 624, verify_legs, _if_legs_are_limited)
RESTRAINT = _rule(
    "barre_compresse",
    "Ritegno delle barre compresse",
    626,
    verify_holding,
    _if_compression_bars_count,
)
BENT_PITCH = Check(
    id="dettagli_passo_piegati",
    title="Passo dei piegati",
    kinds=("trave",),
    rules=ShearRules,
    order=628,
    run=verify_bent_pitch,
    combinations=lambda subject: [None] if subject.member.option(BentBars) else [],
    values=(Shear.s_p, q.s_p_max),
)
CHECKS = (LEAST_AREA, PITCH, LEGS, RESTRAINT, BENT_PITCH)
