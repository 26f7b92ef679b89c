"""Shear in a dissipative beam, from the resisting moments of its two ends."""

from functools import partial

from calcnotes.checks.base import Check, NotRun
from calcnotes.checks.seismic import behaviour
from calcnotes.checks.seismic.resistance import (
    Section,
    analysed_shear_only,
    proved_moment,
    shear_resistance,
)
from calcnotes.checks.sheet import Sheet
from calcnotes.codes.rules.seismic import SeismicRules
from calcnotes.model.forces import Combination
from calcnotes.model.seismic import BeamInFrame
from calcnotes.trace.expression import Expr, maximum, sqrt, term
from calcnotes.trace.formula import Area, Length, LineLoad, Moment, Ratio, Stress, formula
from calcnotes.trace.units import kN, kN_per_m, kNm, mm, mm2, ratio
from calcnotes.trace.values import Value

REF = "seismic.beam_shear"
_REVERSING_BELOW = -0.5


@formula("V_G", kN, "Taglio gravitazionale della trave appoggiata", in_kN_and_m=True)
def gravity_shear(p: LineLoad, l_n: Length) -> Expr:
    return p * l_n / 2


@formula("V_E", kN, "Taglio dovuto ai momenti resistenti", in_kN_and_m=True)
def hinge_shear(gamma_Rd: Ratio, M_1: Moment, M_2: Moment, l_n: Length) -> Expr:
    return gamma_Rd * ((M_1 + M_2) / l_n)


@formula("V_R1", kN, "Taglio oltre il quale servono armature diagonali")
def reversing_limit(zeta: Ratio, f_ctd: Stress, b_w: Length, d: Length) -> Expr:
    return (2 - abs(zeta)) * f_ctd * b_w * d


@formula("V_Rd_d", kN, "Resistenza delle armature diagonali")
def diagonal_resistance(A_s_d: Area, f_yd: Stress) -> Expr:
    return A_s_d * f_yd / sqrt(2)


def verify(t: Sheet, subject: Section, forces: Combination | None) -> None:
    frame, rules = subject.option(BeamInFrame) or BeamInFrame(), behaviour.class_rules(subject)
    analysed, at_45 = abs(forces.V) if forces else 0.0, REF if rules.beam_shear_is_cyclic else ""
    t.given("N_Ed", forces.N if forces else 0.0, kN, "Sforzo normale concomitante")
    if lacking := _lacking(frame):
        analysed_shear_only(t, analysed, lacking)
        resistance = shear_resistance(t, subject, at_45)
        if t.compare(t["V_Ed"], resistance, "Resistenza a taglio", REF).holds or frame.diagonals:
            raise NotRun(lacking)
        return
    _span_and_load(t, frame)
    behaviour.overstrength(t, rules.beam_overstrength)
    _demand(t, subject, frame, analysed)
    t.heading("Resistenza nella zona dissipativa")
    resistance = shear_resistance(t, subject, at_45)
    if rules.beam_shear_is_cyclic and _needs_diagonals(t):
        _compare_with_diagonals(t, frame)
        return
    if frame.diagonals:
        t.note("Le armature diagonali indicate non sono richieste e non sono messe in conto.")
    t.compare(t["V_Ed"], resistance, "Resistenza a taglio", REF)


def _lacking(frame: BeamInFrame) -> str:
    if not frame.clear_span:
        return "Manca «luce_netta» in «telaio»: il taglio in capacità dipende dalla luce."
    if frame.gravity_shear is None and frame.gravity_load is None:
        return "Manca in «telaio» il «carico» della combinazione sismica, o il suo taglio."
    return ""


def _span_and_load(t: Sheet, frame: BeamInFrame) -> None:
    t.given("l_n", frame.clear_span or 0.0, mm, "Luce netta, tra le sezioni di plasticizzazione")
    if frame.gravity_load is None:
        t.given("V_G", frame.gravity_shear or 0.0, kN, gravity_shear.description)
    else:
        t.given("p", frame.gravity_load, kN_per_m, "Carico gravitazionale in combinazione sismica")
        t.calc(gravity_shear, REF)


def _demand(t: Sheet, subject: Section, frame: BeamInFrame, analysed: float) -> None:
    t.note(
        "Le barre indicate devono comprendere quelle della soletta nella larghezza collaborante.",
        REF,
    )
    sagging = proved_moment(t, subject, "M_Rd_p", "Momento resistente positivo", is_sagging=True)
    hogging = proved_moment(t, subject, "M_Rd_n", "Momento resistente negativo", is_sagging=False)
    adding, opposing = _hinge_shears(t, frame, sagging, hogging)
    gravity = term(t["V_G"])
    step = partial(t.derive, unit=kN, ref=REF, in_kN_and_m=True)
    sizes = [
        step("V_max", gravity + adding, description="Taglio con il sisma concorde"),
        step("V_min", gravity - opposing, description="Taglio con il sisma discorde").magnitude,
    ]
    if analysed:
        sizes.append(t.given("V", analysed, kN, "Taglio dell'analisi, in valore assoluto"))
    step("V_Ed", maximum(*sizes), description="Taglio di progetto")


def _hinge_shears(
    t: Sheet, frame: BeamInFrame, sagging: Value, hogging: Value
) -> tuple[Value, Value]:
    """With this end hogging, which adds to the gravity shear, and with it sagging."""
    if frame.far_end is None:
        t.choice("Si assume che l'altro estremo della trave abbia le stesse armature.")
        return (t.calc(hinge_shear, REF, M_1=hogging, M_2=sagging),) * 2
    t.note("È verificato questo solo estremo: l'altro ha un taglio diverso e si verifica a parte.")
    far_sagging = t.given(
        "M_2_p", frame.far_end[0], kNm, "Momento resistente positivo, altro estremo"
    )
    far_hogging = t.given(
        "M_2_n", frame.far_end[1], kNm, "Momento resistente negativo, altro estremo"
    )
    return (
        t.calc(hinge_shear, REF, key="V_E1", M_1=hogging, M_2=far_sagging),
        t.calc(hinge_shear, REF, key="V_E2", M_1=sagging, M_2=far_hogging),
    )


def _needs_diagonals(t: Sheet) -> bool:
    smaller, larger = sorted((t["V_min"], t["V_max"]), key=abs)
    what = "Rapporto tra i tagli nei due versi del sisma"
    if (
        t.derive("zeta", term(smaller) / larger, ratio, what, REF, in_kN_and_m=True)
        >= _REVERSING_BELOW
    ):
        t.choice("Poiché $zeta$ ≥ −0,5 non servono armature diagonali.", REF)
        return False
    if t["V_Ed"] <= t.calc(reversing_limit, REF):
        t.choice("Poiché $V_Ed$ ≤ $V_R1$ non servono armature diagonali.", REF)
        return False
    return True


def _compare_with_diagonals(t: Sheet, frame: BeamInFrame) -> None:
    if not frame.diagonals:
        t.compare(t["V_Ed"], t["V_Rd"], "Resistenza a taglio con le sole staffe", REF)
        t.fail("Il taglio si inverte e supera {V_R1=}: servono armature diagonali a ±45°.", REF)
        return
    t.choice("Il taglio si inverte e supera $V_R1$: le staffe ne portano metà.", REF)
    t.given("A_s_d", frame.diagonals.area, mm2, f"Ciascun ordine di diagonali, {frame.diagonals}")
    half = t.derive("V_Ed_s", term(t["V_Ed"]) / 2, kN, "Quota delle staffe", REF, in_kN_and_m=True)
    t.compare(half, t["V_Rsd"], "Resistenza delle staffe", REF)
    t.compare(t["V_Ed"], t["V_Rcd"], "Resistenza dei puntoni", REF)
    t.compare(t["V_Ed"], t.calc(diagonal_resistance, REF), "Armature diagonali", REF)
    del t.values["V_Rd"]  # that of the stirrups alone is not this beam's resistance


CHECKS = (
    Check(
        id="taglio_gerarchia",
        title="Taglio dalla gerarchia delle resistenze",
        kinds=("trave",),
        rules=SeismicRules,
        order=420,
        run=verify,
        combinations=behaviour.seismic_or_missing,
        values=("V_Ed", "V_Rd", "V_G", "V_min", "M_Rd_p", "M_Rd_n", "cot_theta", "zeta", "V_Rd_d"),
        columns=("M_Rd_p", "M_Rd_n", "V_Ed", "V_Rd"),
    ),
)
