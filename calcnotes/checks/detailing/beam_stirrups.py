"""Least area and greatest spacing of a beam's stirrups."""

from collections.abc import Callable

from calcnotes.checks.base import Check, NotRun, Subject, once
from calcnotes.checks.section.tension import effective_depth, stretched_steel
from calcnotes.checks.shear.support import leg_inset
from calcnotes.checks.sheet import Sheet
from calcnotes.codes.rules.beam_detailing import BeamDetailingRules
from calcnotes.codes.rules.shear import ShearRules
from calcnotes.model.project import SectionMember
from calcnotes.model.reinforcement import Stirrups, largest_diameter
from calcnotes.model.shear import BentBars
from calcnotes.trace.expression import Expr, bare, cot, having, minimum, sin, sqrt, term
from calcnotes.trace.formula import Angle, AreaPerLength, Length, Ratio, Stress, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.units import MPa, degree, mm, mm2_per_m, ratio
from calcnotes.trace.values import Value

Beam = Subject[SectionMember]
_REF, _HOLDING = "beam.stirrups", "beam.compression_bars"


@formula("a_sw_min", mm2_per_m, "Area minima delle staffe: 1,5 $b$ mm²/m")
def least_area(b_w: Length) -> Expr:
    return 1.5 * b_w / 1000


@formula("rho_w_min", ratio, "Rapporto minimo di armatura a taglio")
def least_ratio(f_ck: Stress, f_yk: Stress) -> Expr:
    return 0.08 * sqrt(bare(f_ck, MPa)) / bare(f_yk, MPa)


@formula("rho_w", ratio, "Rapporto di armatura a taglio")
def web_ratio(a_sw: AreaPerLength, b_w: Length) -> Expr:
    return a_sw / b_w


@formula("rho_w", ratio, web_ratio.description)
def inclined_web_ratio(a_sw: AreaPerLength, b_w: Length, alpha: Angle) -> Expr:
    return a_sw / (b_w * sin(alpha))


@formula("s_max", mm, "Passo massimo, con almeno tre staffe al metro")
def widest_pitch_three_a_metre(d: Length) -> Expr:
    return minimum(0.8 * d, having(1000, mm) / 3)


@formula("s_max", mm, "Passo massimo")
def widest_pitch(d: Length) -> Expr:
    return 0.75 * d


@formula("s_max", mm, widest_pitch.description)
def widest_inclined_pitch(d: Length, alpha: Angle) -> Expr:
    return 0.75 * d * (1 + cot(alpha))


@formula("s_t", mm, "Distanza tra i bracci, supposti equidistanti")
def leg_spacing(b_w: Length, c_w: Length, n_b: Ratio) -> Expr:
    return (b_w - 2 * c_w) / (n_b - 1)


@formula("s_t_max", mm, "Distanza massima tra i bracci")
def widest_leg_spacing(d: Length, limit: Length) -> Expr:
    return minimum(0.75 * d, limit)


@formula("s_max", mm, "Passo massimo per trattenere le barre compresse")
def widest_holding_pitch(phi_l: Length) -> Expr:
    return 15 * phi_l


@formula("s_p_max", mm, "Passo massimo dei piegati")
def widest_bent_pitch(d: Length, alpha_p: Angle) -> Expr:
    return 0.6 * d * (1 + cot(alpha_p))


def has_stirrups(t: Sheet, subject: Beam) -> bool:
    """Fails the sheet if not."""
    if not subject.member.reinforcement.stirrups:
        if not any(each.V or each.T for each in subject.member.combinations):
            raise NotRun("Le staffe non sono indicate.")
        t.fail("La trave è priva di staffe, che la norma richiede in ogni caso.", _REF)
        return False
    return True


def verify_area(t: Sheet, subject: Beam, _: None) -> None:
    if not has_stirrups(t, subject):
        return
    if subject.member.section.shape == "circolare":  # the width for resistance is a low one
        t.alias("b_w", t["b"])
    if t.code.rules(BeamDetailingRules).stirrup_rules == "per_width":
        t.compare(t.calc(least_area, _REF), t["a_sw"], "Area minima delle staffe", _REF)
    else:
        t.calc(inclined_web_ratio if "alpha" in t else web_ratio, _REF)
        t.compare(t.calc(least_ratio, _REF), t["rho_w"], "Area minima delle staffe", _REF)


def verify_pitch(t: Sheet, subject: Beam, _: None) -> None:
    stirrups_with_pitch(subject)
    least_effective_depth(t, subject)
    if t.code.rules(BeamDetailingRules).stirrup_rules == "per_width":
        t.calc(widest_pitch_three_a_metre, _REF)
    else:
        t.calc(widest_inclined_pitch if "alpha" in t else widest_pitch, _REF)
    t.compare(t["s"], t["s_max"], "Passo delle staffe", _REF)


def leg_distance(t: Sheet, subject: Beam) -> Value:
    stirrups, member = stirrups_with_pitch(subject), subject.member
    if stirrups.diameter is None:
        raise NotRun("Delle staffe è data la sola area: la posizione dei bracci non è nota.")
    if not member.section.has_one_straight_web:
        raise NotRun("La distanza tra i bracci si calcola solo per un'anima di larghezza costante.")
    if stirrups.legs == 1:
        t.derive("s_t", term(t["b_w"]), mm, "Larghezza servita dall'unico braccio")
    else:
        inset = leg_inset(member)
        t.given("c_w", inset, mm, "Distanza dei bracci esterni dal bordo", origin=Origin.GEOMETRY)
        t.calc(leg_spacing)
    return t["s_t"]


def verify_legs(t: Sheet, subject: Beam, _: None) -> None:
    leg_distance(t, subject)
    least_effective_depth(t, subject)
    limit = t.code.rules(BeamDetailingRules).widest_leg_spacing or 0.0
    t.compare(
        t["s_t"], t.calc(widest_leg_spacing, _REF, limit=limit), "Distanza tra i bracci", _REF
    )


def holding_pitch(t: Sheet, subject: Beam) -> Value:
    stirrups_with_pitch(subject)
    faces = _compressed_faces(subject)
    layers = [layer for layer in subject.member.layers if layer.face in faces]
    if any(largest_diameter(layer.specified) is None for layer in layers):
        raise NotRun("Delle barre compresse è data la sola area: manca il diametro.")
    smallest = min(bar.diameter or 0.0 for layer in layers for bar in layer.bars)
    t.given("phi_l", smallest, mm, "Diametro minimo delle barre compresse", origin=Origin.GEOMETRY)
    return t.calc(widest_holding_pitch, _HOLDING)


def verify_holding(t: Sheet, subject: Beam, _: None) -> None:
    widest = holding_pitch(t, subject)
    t.compare(t["s"], widest, "Ritegno delle barre compresse", _HOLDING)


def verify_bent_pitch(t: Sheet, subject: Beam, _: None) -> None:
    bent, ref = subject.option(BentBars), "shear.bent_pitch"
    assert bent is not None
    t.given("s_p", bent.pitch, mm, "Passo dei piegati")
    t.given("alpha_p", bent.inclination, degree, "Inclinazione dei piegati sull'asse")
    least_effective_depth(t, subject)
    t.compare(t["s_p"], t.calc(widest_bent_pitch, ref), "Passo dei piegati", ref)


def least_effective_depth(t: Sheet, subject: Beam) -> None:
    """Of the faces that some combination stretches, the one that gives the stricter limit."""
    signs = {(each.M > 0) - (each.M < 0) for each in subject.member.combinations} or {0}
    faces = [steel for sign in sorted(signs) for steel in stretched_steel(subject, sign)]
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
) -> Check:
    return Check(
        id=f"dettagli_{name}",
        title=title,
        kinds=("trave",),
        rules=BeamDetailingRules,
        order=order,
        run=run,
        combinations=when,
        values=("a_sw", "a_sw_min", "rho_w", "rho_w_min", "s", "s_max", "s_t", "s_t_max"),
    )


CHECKS = (
    _rule("staffe_minime", "Staffe minime", 620, verify_area),
    _rule("passo_staffe", "Passo delle staffe", 622, verify_pitch),
    _rule("bracci_staffe", "Distanza tra i bracci", 624, verify_legs, _if_legs_are_limited),
    _rule(
        "barre_compresse",
        "Ritegno delle barre compresse",
        626,
        verify_holding,
        _if_compression_bars_count,
    ),
    Check(
        id="dettagli_passo_piegati",
        title="Passo dei piegati",
        kinds=("trave",),
        rules=ShearRules,
        order=628,
        run=verify_bent_pitch,
        combinations=lambda subject: [None] if subject.member.option(BentBars) else [],
        values=("s_p", "s_p_max"),
    ),
)
