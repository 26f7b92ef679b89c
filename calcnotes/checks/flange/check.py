"""`taglio_ala`: the struts in a flange, and the steel that ties them to the web."""

from contextlib import suppress

from calcnotes.checks.base import Check, NotRun
from calcnotes.checks.flange.demand import REF, acting_stress
from calcnotes.checks.flange.outstands import Flange, flanges
from calcnotes.checks.outcome import outcome_of
from calcnotes.checks.section.tension import TensionSteel
from calcnotes.checks.shear import moments, truss
from calcnotes.checks.shear.check import sheared
from calcnotes.checks.sheet import Sheet
from calcnotes.checks.torsion.wall import Beam
from calcnotes.codes.rules.junctions import JunctionRules
from calcnotes.model.durability import TransverseBars
from calcnotes.model.forces import Combination
from calcnotes.model.junctions import FlangeSteel
from calcnotes.model.reinforcement import bar_area
from calcnotes.trace.expression import Expr, maximum, minimum, sqrt
from calcnotes.trace.formula import AreaPerLength, Length, Ratio, Stress, formula
from calcnotes.trace.numbers import amount
from calcnotes.trace.units import MPa, mm2_per_m, ratio

_NEEDED = "Armatura trasversale necessaria nell'ala"


@formula("v_Rd_max", MPa, "Resistenza massima dei puntoni dell'ala, inclinati a 45°")
def strut_resistance(nu: Ratio, f_cd: Stress) -> Expr:
    return 0.5 * nu * f_cd


@formula("v_Rd_c", MPa, "Tensione fino alla quale non occorre armatura aggiuntiva")
def plain_resistance(k: Ratio, f_ctd: Stress) -> Expr:
    return k * f_ctd


@formula("cot_theta_f", ratio, "Inclinazione dei puntoni, al limite di norma o di schiacciamento")
def flattest_struts(v_Rd_max: Stress, v_Ed: Stress, limit: Ratio) -> Expr:
    return minimum(v_Rd_max / v_Ed + sqrt(maximum((v_Rd_max / v_Ed) ** 2 - 1, 0)), limit)


@formula("a_sf_req", mm2_per_m, _NEEDED)
def steel_needed(v_Ed: Stress, h_f: Length, f_yd: Stress, cot_theta_f: Ratio) -> Expr:
    return v_Ed * h_f / (f_yd * cot_theta_f)


@formula("a_sf_req", mm2_per_m, f"{_NEEDED}, con la flessione trasversale")
def steel_with_bending(a_sf_V: AreaPerLength, a_sf_M: AreaPerLength) -> Expr:
    return maximum(a_sf_V, a_sf_V / 2 + a_sf_M)


def verify(t: Sheet, subject: Beam, forces: Combination) -> None:
    """Prints the worst flange. One that fails comes before one that lacks its steel."""
    trials = subject.memo(_trials, forces)
    worst, steel, flange = max(trials, key=lambda each: outcome_of(each[0], forces, ()).severity)
    if (
        any(_lacking(each) for each, _, _ in trials)
        and not outcome_of(worst, forces, ()).severity[0]
    ):
        raise NotRun(subject.memo(_ask_for_steel))
    _verify_flange(t, subject, forces, steel, flange)


def _trials(subject: Beam, forces: Combination) -> list[tuple[Sheet, TensionSteel, Flange]]:
    found = []
    for steel in moments.pulled_faces(subject, forces):
        for flange in flanges(subject.member.section):
            _verify_flange(trial := subject.data.branch(), subject, forces, steel, flange)
            found.append((trial, steel, flange))
    return found


def _lacking(t: Sheet) -> float:
    """The steel that a worked flange needs, if the input gives it none."""
    return 0.0 if "a_sf" in t else t.values.get("a_sf_req", 0.0)


def _ask_for_steel(subject: Beam) -> str:
    """One reason for all the combinations, with the most that any of them needs."""
    most = 0.0
    for forces in sheared(subject):
        with suppress(NotRun):
            most = max(most, *(_lacking(each) for each, _, _ in subject.memo(_trials, forces)))
    key = "ripartizione" if subject.member.kind == "soletta" else "ala"
    return (
        f"I puntoni sono verificati, ma l'ala richiede {amount(most, mm2_per_m)} di armatura "
        f"trasversale, che non è indicata: chiave «{key}» in «armatura»."
    )


def _verify_flange(
    t: Sheet, subject: Beam, forces: Combination, steel: TensionSteel, flange: Flange
) -> None:
    rules, is_stretched = t.code.rules(JunctionRules), flange.face == steel.face
    which = f"ala {flange.face} {'tesa' if is_stretched else 'compressa'}"
    t.note("Si verifica l'{which}.", which=which)
    stress, given = acting_stress(t, subject, forces, steel, flange), _steel(subject, flange)
    truss.strut_efficiency(t, REF)
    if not t.compare(stress, t.calc(strut_resistance, REF), f"Puntoni dell'{which}", REF).holds:
        return
    if stress <= t.calc(plain_resistance, REF, k=rules.plain_share):
        t.choice("Poiché $v_Ed$ ≤ $v_Rd_c$, basta l'armatura che l'ala ha per la flessione.", REF)
        return
    limit = rules.flattest_in_tension if is_stretched else rules.flattest_in_compression
    t.calc(flattest_struts, REF, limit=limit)
    _steel_needed(t, subject, flange)
    if given is None:
        return
    t.given("a_sf", given, mm2_per_m, "Armatura che attraversa l'attacco dell'ala")
    t.compare(t["a_sf_req"], t["a_sf"], f"Armatura trasversale dell'{which}", REF)


def _steel(subject: Beam, flange: Flange) -> float | None:
    if mesh := subject.option(TransverseBars):
        return bar_area(mesh.bars.diameter) / mesh.bars.pitch
    given = subject.option(FlangeSteel) or FlangeSteel()
    return given.top if flange.face == "superiore" else given.bottom


def _steel_needed(t: Sheet, subject: Beam, flange: Flange) -> None:
    for_bending = (subject.option(FlangeSteel) or FlangeSteel()).for_bending
    if not for_bending:
        t.calc(steel_needed, REF, h_f=t[flange.thickness])
        t.choice("Si assume che la flessione trasversale dell'ala non impegni questa armatura.")
        return
    description = "Armatura necessaria per il solo scorrimento"
    t.calc(steel_needed, REF, key="a_sf_V", description=description, h_f=t[flange.thickness])
    t.given("a_sf_M", for_bending, mm2_per_m, "Armatura necessaria per la flessione trasversale")
    t.calc(steel_with_bending, REF)


CHECKS = (
    Check(
        id="taglio_ala",
        title="Taglio tra anima e ala",
        kinds=("trave", "soletta"),
        rules=JunctionRules,
        order=260,
        run=verify,
        combinations=lambda subject: sheared(subject) if flanges(subject.member.section) else [],
        values=("V_Ed", "k_f", "v_Ed", "v_Rd_max", "v_Rd_c", "cot_theta_f", "a_sf_req", "a_sf"),
        columns=("V_Ed", "v_Ed", "v_Rd_max", "a_sf_req"),
    ),
)
