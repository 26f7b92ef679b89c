"""The ratio of span to depth below which the deflection need not be calculated."""

from collections.abc import Iterator

from calcnotes.checks.base import Subject
from calcnotes.checks.section.tension import effective_depth, tension_steel
from calcnotes.checks.sheet import Sheet
from calcnotes.codes.rules.deflection import DeflectionRules
from calcnotes.model.forces import Combination
from calcnotes.model.project import SectionMember
from calcnotes.model.spans import Scheme, Span
from calcnotes.trace.expression import Expr, bare, having, maximum, minimum, sqrt, term, total
from calcnotes.trace.formula import Area, Length, Moment, Ratio, Stress, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.symbols import OWN_RULE
from calcnotes.trace.units import MPa, kN, kNm, mm, mm2, percent, ratio
from calcnotes.trace.values import Value

REF = "deflection.slenderness"
_BASIC = "Snellezza limite di base"
_STEEL = "Correzione per la tensione dell'acciaio"


@formula("lambda", ratio, "Snellezza: luce su altezza")
def slenderness(L: Length, depth: Length) -> Expr:
    return L / depth


@formula("rho", percent, "Rapporto di armatura tesa")
def steel_ratio(A_s: Area, b_w: Length, d: Length) -> Expr:
    return A_s / (b_w * d)


@formula("lambda_0", ratio, _BASIC)
def limit_on_height(K: Ratio, f_ck: Stress, rho: Ratio, rho_c: Ratio) -> Expr:
    return K * (11 + 0.0015 * bare(f_ck, MPa) / (rho + rho_c))


@formula("rho_0", percent, "Rapporto di armatura di riferimento")
def reference_ratio(f_ck: Stress) -> Expr:
    return sqrt(bare(f_ck, MPa)) / 1000


@formula("lambda_0", ratio, _BASIC)
def limit_lightly_reinforced(K: Ratio, f_ck: Stress, rho_0: Ratio, rho: Ratio) -> Expr:
    root = sqrt(bare(f_ck, MPa))
    return K * (11 + 1.5 * root * (rho_0 / rho) + 3.2 * root * (rho_0 / rho - 1) ** 1.5)


@formula("lambda_0", ratio, f"{_BASIC}, trascurando l'armatura compressa")
def limit_heavily_reinforced(K: Ratio, f_ck: Stress, rho_0: Ratio, rho: Ratio) -> Expr:
    return K * (11 + 1.5 * sqrt(bare(f_ck, MPa)) * (rho_0 / rho))


@formula("lambda_0", ratio, f"{_BASIC}, interpolata tra $rho$ = 0,5% e 1,5%")
def limit_tabulated(light: Ratio, heavy: Ratio, rho: Ratio) -> Expr:
    return light - (light - heavy) * minimum(maximum((rho - 0.005) / 0.01, 0), 1)


@formula("mu", ratio, "Momento ultimo adimensionale")
def relative_moment(M_Ed: Moment, b: Length, d: Length, f_cd: Stress) -> Expr:
    return M_Ed / (b * d**2 * f_cd)


@formula("z", mm, "Braccio delle forze interne, trascurando l'armatura compressa")
def lever_arm(d: Length, mu: Ratio) -> Expr:
    return minimum((1 + sqrt(maximum(1 - 2 * mu, 0))) / 2, 0.9) * d


@formula("A_s_calc", mm2, "Armatura richiesta allo stato limite ultimo")
def required_steel(M_Ed: Moment, z: Length, f_yd: Stress) -> Expr:
    return M_Ed / (z * f_yd)


@formula("k_s", ratio, f"{_STEEL}, limitata a 1,5 a favore di sicurezza")
def steel_factor(grade: Stress, A_s: Area, f_yk: Stress, A_s_calc: Area) -> Expr:
    return minimum(grade * A_s / (f_yk * A_s_calc), 1.5)


@formula("k_s", ratio, f"{_STEEL}, supponendo tutta l'armatura necessaria")
def grade_factor(grade: Stress, f_yk: Stress) -> Expr:
    return minimum(grade / f_yk, 1.5)


def why_not(t: Sheet, subject: Subject[SectionMember], span: Span) -> str:
    """Empty if the ratio is a valid proof."""
    longest = t.code.rules(DeflectionRules).longest_span
    if longest and span.length > longest:
        return f"vale per luci fino a {longest / 1000:g} m"
    if not subject.member.section.has_one_straight_web:
        return "vale per sezioni rettangolari o con ali"
    if not subject.memo(tension_steel, "inferiore" if span.sense > 0 else "superiore").rows:
        return "richiede armatura al lembo teso"
    return ""


def is_stocky(t: Sheet, subject: Subject[SectionMember], span: Span) -> bool:
    """Leaves `lambda` and `lambda_lim` on the sheet."""
    rules = t.code.rules(DeflectionRules)
    faces = ("inferiore", "superiore")[:: span.sense]
    steel, other = (subject.memo(tension_steel, face) for face in faces)
    t.given("A_s", steel.area, mm2, f"Armatura {steel.face}, tesa", origin=Origin.GEOMETRY)
    effective_depth(t, subject, steel)
    on_web = ", riferito all'anima a favore di sicurezza" * subject.member.section.is_flanged
    t.calc(steel_ratio, description=steel_ratio.description + on_web)
    limit = term(_basic_limit(t, rules, span.scheme, other.area))
    for factor in _corrections(t, subject, rules, span):
        limit *= factor
    t.derive("lambda_lim", limit, ratio, "Snellezza limite", REF)
    if rules.slenderness == "on_height":
        t.calc(slenderness, depth=t["h"])
    else:
        t.calc(slenderness, depth=t["d"], description=f"{slenderness.description} utile")
    return t["lambda"] <= t["lambda_lim"]


def _basic_limit(t: Sheet, rules: DeflectionRules, scheme: Scheme, compressed: float) -> Value:
    if rules.slenderness == "tabulated":
        light, heavy = rules.basic_ratios[scheme]
        return t.calc(limit_tabulated, REF, light=light, heavy=heavy)
    description = f"Coefficiente dello schema: {scheme.label}"
    t.given("K", rules.scheme_factors[scheme], ratio, description, REF, Origin.CODE)
    if rules.slenderness == "on_depth":
        is_light = t.calc(reference_ratio, REF) >= t["rho"]
        return t.calc(limit_lightly_reinforced if is_light else limit_heavily_reinforced, REF)
    share = 0.0
    if compressed:
        area = t.given("A'_s", compressed, mm2, "Armatura compressa", origin=Origin.GEOMETRY)
        share = t.calc(
            steel_ratio, key="rho'", description="Rapporto di armatura compressa", A_s=area
        )
    t.choice(
        "Si adotta il coefficiente 0,0015, il solo che riproduce la tabella delle snellezze limite "
        "della Circolare, in luogo di 0,015.",
        REF,
    )
    return t.calc(limit_on_height, REF, rho_c=share)


def _corrections(
    t: Sheet, subject: Subject[SectionMember], rules: DeflectionRules, span: Span
) -> Iterator[Value]:
    grade = 400 if rules.slenderness == "tabulated" else 500
    ultimate = [each for each in subject.strength_combinations if each.M * span.sense > 0]
    if ultimate:
        largest = max(abs(each.M) for each in ultimate)
        t.given("M_Ed", largest, kNm, "Massimo momento ultimo dello stesso verso")
        t.calc(relative_moment, b=t.values.get("b_f", t["b_w"]) if span.sense > 0 else t["b_w"])
        t.calc(lever_arm)
        t.calc(required_steel)
        yield t.calc(steel_factor, REF, grade=grade, A_s_calc=_with_other_forces(t, ultimate))
    else:
        yield t.calc(grade_factor, REF, grade=grade)
    section = subject.member.section
    if section.width >= 3 * section.web_width:
        description = "Correzione per l'ala, larga almeno tre volte l'anima"
        yield t.given("k_T", 0.8, ratio, description, REF, Origin.CODE)
    longest = 8500 if span.scheme is Scheme.FLAT_SLAB else 7000
    if span.has_partitions and span.length > longest:
        yield t.derive("k_L", having(longest, mm) / t["L"], ratio, "Correzione per i tramezzi", REF)


def _with_other_forces(t: Sheet, ultimate: list[Combination]) -> Value:
    """`A_s_calc` with the whole of the tension, and Mz on a lever of half the web."""
    pull, sideways = max(-each.N for each in ultimate), max(abs(each.Mz) for each in ultimate)
    forces = []
    if pull > 0:
        forces.append(term(t.given("N_t_Ed", pull, kN, "Massima trazione ultima")))
    if sideways:
        moment = t.given("M_Ed_z", sideways, kNm, "Massimo momento ultimo attorno a $z$")
        forces.append(2 * term(moment) / t["b_w"])
    if not forces:
        return t["A_s_calc"]
    area = t["A_s_calc"] + total(forces) / t["f_yd"]
    description = "Armatura richiesta, con le altre sollecitazioni tutte affidate al lembo teso"
    return t.derive("A_s_nec", area, mm2, description, OWN_RULE)
