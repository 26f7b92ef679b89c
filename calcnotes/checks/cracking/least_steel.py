"""The steel that does not yield when the first crack forms."""

from calcnotes.checks.base import Check, Subject
from calcnotes.checks.cracking.zone import measured
from calcnotes.checks.service.combinations import SECTION_KINDS, service_combinations
from calcnotes.checks.service.properties import elastic_section, is_held
from calcnotes.checks.sheet import Sheet
from calcnotes.codes.rules.service import CrackRules
from calcnotes.mechanics.elastic import StressPlane
from calcnotes.mechanics.tension_zone import FirstCrack, first_crack, most_stretched
from calcnotes.model.forces import Combination
from calcnotes.model.project import SectionMember
from calcnotes.trace.expression import Expr, bare, having, maximum, minimum
from calcnotes.trace.formula import Area, Force, Length, Ratio, Stress, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.symbols import OWN_RULE
from calcnotes.trace.units import MPa, kN, mm, mm2, ratio

_REF = "cracking.least_steel"
_LEAST = "Armatura minima nella zona tesa"
_SHAPE = "Coefficiente di distribuzione delle tensioni"


@formula("sigma_m", MPa, "Tensione media, positiva se di compressione")
def mean_stress(N: Force, A_c: Area) -> Expr:
    return N / A_c


@formula("k_c", ratio, _SHAPE)
def shape_in_compression(sigma_m: Stress, h: Length, f_ctm: Stress) -> Expr:
    slenderness = h / minimum(h, having(1000, mm))
    return maximum(0.4 * (1 - sigma_m / (1.5 * slenderness * f_ctm)), 0)


@formula("k_c", ratio, _SHAPE)
def shape_in_tension(sigma_m: Stress, f_ctm: Stress) -> Expr:
    return minimum(0.4 * (1 - 1.5 * sigma_m / f_ctm), 1)


@formula("k", ratio, "Coefficiente per le tensioni autoequilibrate")
def size_factor(h: Length) -> Expr:
    return minimum(maximum(1 - 0.35 * (bare(h, mm) - 300) / 500, 0.65), 1)


@formula("A_s_min", mm2, _LEAST)
def least_steel(k_c: Ratio, k: Ratio, f_ctm: Stress, A_ct: Area, f_yk: Stress) -> Expr:
    return k_c * k * f_ctm * A_ct / f_yk


@formula("A_s_min", mm2, f"{_LEAST}; per le ali, a favore di sicurezza, $k_c$ = 0,9 e $k$ = 1")
def least_steel_with_flanges(
    k_c: Ratio, k: Ratio, A_ct: Area, A_ct_f: Area, f_ctm: Stress, f_yk: Stress
) -> Expr:
    return (k_c * k * (A_ct - A_ct_f) + 0.9 * A_ct_f) * f_ctm / f_yk


@formula("f_ct_eff", MPa, "Resistenza efficace a trazione")
def effective_tensile_strength(f_ctm: Stress) -> Expr:
    return maximum(f_ctm, having(3, MPa))


@formula("A_s_min", mm2, f"{_LEAST}, con $k$ = 1")
def prestandard_least_steel(k_c: Ratio, f_ct_eff: Stress, A_ct: Area, f_yk: Stress) -> Expr:
    return k_c * f_ct_eff * A_ct / (0.9 * f_yk)


def _plain_stresses(subject: Subject[SectionMember], forces: Combination) -> StressPlane:
    concrete = subject.memo(elastic_section, 0.0).concrete
    if not (forces.M or forces.Mz):  # round-off in the centroid must not turn a tie into a beam
        return StressPlane(forces.N / concrete.area, 0.0, 0.0)
    s, s_y, s_z = concrete.plane(
        (forces.N, forces.M, forces.Mz), restrained=is_held(subject.data, forces)
    )
    plane = StressPlane(s, s_y if abs(s_y) > 1e-9 * abs(s_z) else 0.0, s_z)
    is_tie = all(plane.at(*corner) < 0 for corner in subject.member.section.outline)
    return StressPlane(s, 0.0, 0.0) if is_tie else plane


def verify(t: Sheet, subject: Subject[SectionMember], forces: Combination) -> None:
    member, is_prestandard = subject.member, t.code.rules(CrackRules).method == "prestandard"
    strength = t.calc(effective_tensile_strength, _REF) if is_prestandard else t["f_ctm"]
    plane = _plain_stresses(subject, forces)
    mean = plane.at_origin if plane.slope else -strength  # a tie cracks under N alone
    zone = first_crack(member.section, member.bars, most_stretched(plane), mean, strength)
    if forces.N and plane.slope:
        t.given("N", forces.N, kN, "Sforzo normale")
        t.calc(mean_stress)
    measured(t, "h_cr", zone.height, mm, "Altezza della zona tesa alla prima fessura")
    measured(t, "A_ct", zone.area, mm2, "Area di calcestruzzo della zona tesa")
    if is_prestandard:
        if forces.N < 0 and plane.slope:  # between the code's two values, with no jump
            t.calc(shape_in_tension, OWN_RULE)
        else:
            _give_shape(t, is_tension=forces.N < 0)
        t.calc(prestandard_least_steel, _REF)
    else:
        _eurocode(t, member, zone, forces, plane)
    measured(t, "A_s", zone.bars, mm2, "Armatura presente nella zona tesa")
    t.compare(t["A_s_min"], t["A_s"], _LEAST, _REF)


def _give_shape(t: Sheet, *, is_tension: bool) -> None:
    description = f"{_SHAPE}, per la {'trazione' if is_tension else 'flessione'}"
    t.given("k_c", 1 if is_tension else 0.4, ratio, description, _REF, Origin.CODE)


def _eurocode(
    t: Sheet, member: SectionMember, zone: FirstCrack, forces: Combination, plane: StressPlane
) -> None:
    if "sigma_m" in t:
        t.calc(shape_in_compression if forces.N > 0 else shape_in_tension, _REF)
    else:
        _give_shape(t, is_tension=forces.N < 0)
    section = member.section
    is_sideways = forces.Mz and abs(plane.slope_y) > abs(plane.slope_z)
    t.calc(size_factor, _REF, h=min(t["h"], t["b"]) if is_sideways or not plane.slope else t["h"])
    has_flanges = section.is_flanged or section.shape in ("cassone", "poligono")
    flanges = zone.area - t["b_w"] * zone.height
    if has_flanges and t["k_c"] * t["k"] < 0.9 and flanges > 1e-6 * zone.area:
        measured(t, "A_ct_f", flanges, mm2, "Parte della zona tesa esterna all'anima")
        t.calc(least_steel_with_flanges, _REF)
    else:
        t.calc(least_steel, _REF)


def _stretching(subject: Subject[SectionMember]) -> list[Combination]:
    """Those that put concrete in tension; with M alone, one of each sign stands for all."""
    member = subject.member
    if not (subject.code.rules(CrackRules).has_least_steel and member.bars):
        return []
    chosen: dict[object, Combination] = {}
    for forces in sorted(service_combinations(subject), key=lambda each: -abs(each.M)):
        plane = _plain_stresses(subject, forces)
        if any(plane.at(*corner) < 0 for corner in member.section.outline):
            chosen.setdefault(forces if forces.N or forces.Mz else forces.M > 0, forces)
    return list(chosen.values())


CHECKS = (
    Check(
        id="fessurazione_armatura_minima",
        title="Armatura minima per la fessurazione",
        kinds=SECTION_KINDS,
        rules=CrackRules,
        order=522,
        run=verify,
        combinations=_stretching,
        values=("A_s", "A_s_min", "k_c", "A_ct"),
        columns=("k_c", "A_ct", "A_s_min", "A_s"),
    ),
)
