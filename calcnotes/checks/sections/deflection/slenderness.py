"""The ratio of span to depth below which the deflection need not be calculated."""

from collections.abc import Iterator

from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.deflection.axial import Beam
from calcnotes.checks.sections.geometry.tension import effective_depth, tension_steel
from calcnotes.codes.rules.deflection import DeflectionRules
from calcnotes.model.forces import Combination
from calcnotes.model.spans import Scheme, Span
from calcnotes.quantities.deflection import Deflection as q
from calcnotes.trace.expression import Expr, bare, having, maximum, minimum, sqrt, term, total
from calcnotes.trace.formula import NO_CLAUSE, Area, Formula, Ratio, Stress, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.symbols import OWN_RULE
from calcnotes.trace.units import MPa, mm
from calcnotes.trace.values import Value

REF = "deflection.slenderness"
_BASIC, _STEEL = q.lambda_0.meaning, q.k_steel.meaning

slenderness = Formula(q.lambda_, q.L / q.h, NO_CLAUSE)
steel_ratio = Formula(q.rho, q.A_s / (q.b_w * q.d), NO_CLAUSE)


@formula(q.lambda_0, REF)
def limit_on_height(rho_c: Ratio) -> Expr:
    return q.K * (11 + 0.0015 * bare(q.f_ck, MPa) / (q.rho + rho_c))


reference_ratio = Formula(q.rho_0, sqrt(bare(q.f_ck, MPa)) / 1000, REF)


@formula(q.lambda_0, REF)
def limit_lightly_reinforced() -> Expr:
    root = sqrt(bare(q.f_ck, MPa))
    return q.K * (11 + 1.5 * root * (q.rho_0 / q.rho) + 3.2 * root * (q.rho_0 / q.rho - 1) ** 1.5)


limit_heavily_reinforced = Formula(
    q.lambda_0,
    q.K * (11 + 1.5 * sqrt(bare(q.f_ck, MPa)) * (q.rho_0 / q.rho)),
    REF,
    f"{_BASIC}, trascurando l'armatura compressa",
)


@formula(q.lambda_0, REF, f"{_BASIC}, interpolata tra $rho$ = 0,5% e 1,5%")
def limit_tabulated(light: Ratio, heavy: Ratio) -> Expr:
    return light - (light - heavy) * minimum(maximum((q.rho - 0.005) / 0.01, 0), 1)


relative_moment = Formula(q.mu, q.M_Ed / (q.b * q.d**2 * q.f_cd), NO_CLAUSE)
lever_arm = Formula(
    q.z,
    minimum((1 + sqrt(maximum(1 - 2 * q.mu, 0))) / 2, 0.9) * q.d,
    NO_CLAUSE,
    "Braccio delle forze interne, trascurando l'armatura compressa",
)
required_steel = Formula(q.A_s_calc, q.M_Ed / (q.z * q.f_yd), NO_CLAUSE)


@formula(q.k_steel, REF, f"{_STEEL}, limitata a 1,5 a favore di sicurezza")
def steel_factor(grade: Stress, A_s_calc: Area) -> Expr:
    return minimum(grade * q.A_s / (q.f_yk * A_s_calc), 1.5)


@formula(q.k_steel, REF, f"{_STEEL}, supponendo tutta l'armatura necessaria")
def grade_factor(grade: Stress) -> Expr:
    return minimum(grade / q.f_yk, 1.5)


def why_not(t: Sheet, subject: Beam, span: Span) -> str:
    """Empty if the ratio is a valid proof."""
    longest = t.code.rules(DeflectionRules).longest_span
    if longest and span.length > longest:
        return f"vale per luci fino a {longest / 1000:g} m"
    if not subject.member.section.has_one_straight_web:
        return "vale per sezioni rettangolari o con ali"
    if not subject.memo(tension_steel, "inferiore" if span.sense > 0 else "superiore").rows:
        return "richiede armatura al lembo teso"
    return ""


def is_stocky(t: Sheet, subject: Beam, span: Span) -> bool:
    """Leaves `lambda` and `lambda_lim` on the sheet."""
    rules = t.code.rules(DeflectionRules)
    faces = ("inferiore", "superiore")[:: span.sense]
    steel, other = (subject.memo(tension_steel, face) for face in faces)
    t.given(q.A_s, steel.area, f"Armatura {steel.face}, tesa", origin=Origin.GEOMETRY)
    effective_depth(t, subject, steel)
    on_web = ", riferito all'anima a favore di sicurezza" * subject.member.section.is_flanged
    t.calc(steel_ratio, description=steel_ratio.description + on_web)
    limit = term(_basic_limit(t, rules, span.scheme, other.area))
    for factor in _corrections(t, subject, rules, span):
        limit *= factor
    t.derive(q.lambda_lim, limit, ref=REF)
    if rules.slenderness == "on_height":
        t.calc(slenderness)
    else:
        t.calc(slenderness, h=t[q.d], description=f"{slenderness.description} utile")
    return t[q.lambda_] <= t[q.lambda_lim]


def _basic_limit(t: Sheet, rules: DeflectionRules, scheme: Scheme, compressed: float) -> Value:
    if rules.slenderness == "tabulated":
        light, heavy = rules.basic_ratios[scheme]
        return t.calc(limit_tabulated, light=light, heavy=heavy)
    description = f"Coefficiente dello schema: {scheme.label}"
    t.given(q.K, rules.scheme_factors[scheme], description, REF, Origin.CODE)
    if rules.slenderness == "on_depth":
        is_light = t.calc(reference_ratio) >= t[q.rho]
        return t.calc(limit_lightly_reinforced if is_light else limit_heavily_reinforced)
    share = 0.0
    if compressed:
        area = t.given(q.A_prime_s, compressed, origin=Origin.GEOMETRY)
        share = t.calc(steel_ratio, into=q.rho_prime, description=q.rho_prime.meaning, A_s=area)
    t.choice(
        "Si adotta il coefficiente 0,0015, il solo che riproduce la tabella delle snellezze limite "
        "della Circolare, in luogo di 0,015.",
        REF,
    )
    return t.calc(limit_on_height, rho_c=share)


def _corrections(t: Sheet, subject: Beam, rules: DeflectionRules, span: Span) -> Iterator[Value]:
    grade = 400 if rules.slenderness == "tabulated" else 500
    ultimate = [each for each in subject.strength_combinations if each.M * span.sense > 0]
    section = subject.member.section
    if ultimate:
        largest = max(abs(each.M) for each in ultimate)
        t.given(q.M_Ed, largest, "Massimo momento ultimo dello stesso verso")
        is_flange_compressed = span.sense > 0 and section.is_flanged and not section.is_inverted_tee
        t.calc(relative_moment, b=t[q.b_f if is_flange_compressed else q.b_w])
        t.calc(lever_arm)
        t.calc(required_steel)
        yield t.calc(steel_factor, grade=grade, A_s_calc=_with_other_forces(t, ultimate))
    else:
        yield t.calc(grade_factor, grade=grade)
    if section.width >= 3 * section.web_width:
        yield t.given(q.k_T, 0.8, ref=REF, origin=Origin.CODE)
    longest = 8500 if span.scheme is Scheme.FLAT_SLAB else 7000
    if span.has_partitions and span.length > longest:
        yield t.derive(q.k_L, having(longest, mm) / t[q.L], ref=REF)


def _with_other_forces(t: Sheet, ultimate: list[Combination]) -> Value:
    """`A_s_calc` with the whole of the tension, and Mz on a lever of half the web."""
    pull, sideways = max(-each.N for each in ultimate), max(abs(each.Mz) for each in ultimate)
    forces = []
    if pull > 0:
        forces.append(term(t.given(q.N_t_Ed, pull)))
    if sideways:
        moment = t.given(q.M_Ed_z, sideways, "Massimo momento ultimo attorno a $z$")
        forces.append(2 * term(moment) / t[q.b_w])
    if not forces:
        return t[q.A_s_calc]
    area = q.A_s_calc + total(forces) / q.f_yd
    description = "Armatura richiesta, con le altre sollecitazioni tutte affidate al lembo teso"
    return t.derive(q.A_s_nec, area, description, OWN_RULE)
