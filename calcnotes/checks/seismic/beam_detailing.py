"""Size, bars and hoops of a dissipative beam, at the end section that the input describes."""

from functools import partial

from calcnotes.checks.base import Check, NotRun
from calcnotes.checks.section.tension import tension_steel
from calcnotes.checks.seismic.behaviour import class_rules, once_if_dissipative
from calcnotes.checks.seismic.cage import bar_diameters
from calcnotes.checks.seismic.hoops import compare_diameter, compare_pitch, has_hoops
from calcnotes.checks.seismic.resistance import Section, least_depth
from calcnotes.checks.sheet import Sheet
from calcnotes.codes.rules.seismic import SeismicRules
from calcnotes.model.seismic import BeamInFrame
from calcnotes.trace.expression import Expr, bare, having, maximum, minimum, term
from calcnotes.trace.formula import Area, Length, Ratio, Stress, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.units import MPa, mm, mm2, percent

_GEOMETRY, _STEEL = "seismic.beam_geometry", "seismic.beam_steel"
_FACES = ("inferiore", "superiore")


@formula("b_min", mm, "Larghezza minima")
def least_width(h: Length) -> Expr:
    return maximum(having(200, mm), 0.25 * h)


@formula("b_max", mm, "Larghezza massima di una trave a spessore")
def greatest_width(b_c: Length, h: Length) -> Expr:
    return minimum(b_c + h, 2 * b_c)


@formula("rho", percent, "Rapporto geometrico")
def face_ratio(A_s: Area, b_w: Length, h: Length) -> Expr:
    return A_s / (b_w * h)


@formula("rho_min", percent, "Rapporto minimo, almeno metà di quello del lembo opposto")
def least_ratio(f_yk: Stress, rho: Ratio) -> Expr:
    return maximum(1.4 / bare(f_yk, MPa), 0.5 * rho)


@formula("rho_max", percent, "Rapporto massimo dell'armatura tesa")
def greatest_ratio(rho_comp: Ratio, f_yk: Stress) -> Expr:
    return rho_comp + 3.5 / bare(f_yk, MPa)


def verify_size(t: Sheet, subject: Section, _: None) -> None:
    t.compare(t.calc(least_width, _GEOMETRY), t["b_w"], "Larghezza della trave", _GEOMETRY)


def verify_flat_beam(t: Sheet, subject: Section, _: None) -> None:
    if not (width := _column_width(subject)):
        raise NotRun("Per una trave a spessore serve «larghezza_pilastro» in «telaio».")
    t.given("b_c", width, mm, "Lato del pilastro ortogonale alla trave")
    t.compare(t["b_w"], t.calc(greatest_width, _GEOMETRY), "Larghezza della trave", _GEOMETRY)


def _column_width(subject: Section) -> float | None:
    return (subject.option(BeamInFrame) or BeamInFrame()).column_width


def _if_flat(subject: Section) -> list[None]:
    wanted, section = once_if_dissipative(subject), subject.member.section
    return (
        wanted if wanted and (_column_width(subject) or section.web_width > section.height) else []
    )


def verify_ratios(t: Sheet, subject: Section, _: None) -> None:
    faces = (subject.memo(tension_steel, face) for face in ("inferiore", "superiore"))
    lighter, heavier = sorted(faces, key=lambda steel: steel.area)
    t.note("Il momento si inverte: ciascun lembo può essere teso.")
    for steel, key, which in ((heavier, "rho", "maggiore"), (lighter, "rho_comp", "minore")):
        what = f"Armatura {steel.face}, la {which}"
        area = t.given(f"A_s_{steel.face[:3]}", steel.area, mm2, what, origin=Origin.GEOMETRY)
        t.calc(
            face_ratio,
            _STEEL,
            key=key,
            description=f"Rapporto geometrico dell'armatura {steel.face}",
            A_s=area,
        )
    t.compare(
        t.calc(least_ratio, _STEEL), t["rho_comp"], "Armatura minima, al lembo meno armato", _STEEL
    )
    t.compare(
        t["rho"], t.calc(greatest_ratio, _STEEL), "Armatura massima, al lembo più armato", _STEEL
    )


def _face_diameters(subject: Section, face: str) -> list[float]:
    bars = [bar for layer in subject.member.layers if layer.face == face for bar in layer.bars]
    return sorted(bar_diameters(bars)) if bars else []


def verify_running_bars(t: Sheet, subject: Section, _: None) -> None:
    faces = [_face_diameters(subject, face) for face in _FACES]
    if min(map(len, faces)) < 2:
        t.fail("Servono almeno due barre correnti, sia sopra sia sotto.", _STEEL)
        return
    what = "Diametro minore tra le due barre più grosse di ciascun lembo"
    t.given("phi_l", min(sizes[-2] for sizes in faces), mm, what, origin=Origin.GEOMETRY)
    t.given("phi_min", 14, mm, "Diametro minimo, per tutta la trave", _STEEL, Origin.CODE)
    t.compare(t["phi_min"], t["phi_l"], "Barre correnti", _STEEL)


def verify_hoops(t: Sheet, subject: Section, _: None) -> None:
    rules, member = class_rules(subject), subject.member
    if not has_hoops(t, member.reinforcement.stirrups, _STEEL):
        return
    sizes = bar_diameters(
        [bar for each in member.layers if each.face in _FACES for bar in each.bars]
    )
    length = rules.beam_zone_in_depths * term(t["h"])
    t.derive("l_cr", length, mm, "Lunghezza di ciascuna zona dissipativa", _GEOMETRY)
    t.note(
        "Le staffe indicate vanno disposte per questa lunghezza, la prima a non più di 50 mm dal "
        "pilastro, chiuse con ganci a 135° prolungati per 10 diametri.",
        _STEEL,
    )
    depth = least_depth(t, subject)
    compare_pitch(t, rules.beam_hoops, min(sizes), _STEEL, term(depth) / 4, 24 * term(t["phi_w"]))
    compare_diameter(t, rules.beam_hoops, max(sizes), _STEEL)


_rule = partial(Check, kinds=("trave",), rules=SeismicRules, combinations=once_if_dissipative)
CHECKS = (
    _rule(
        id="dettagli_sismici_geometria",
        title="Regole sismiche: dimensioni",
        order=660,
        run=verify_size,
        values=("b_w", "b_min"),
    ),
    _rule(
        id="dettagli_sismici_larghezza",
        title="Regole sismiche: larghezza rispetto al pilastro",
        order=662,
        run=verify_flat_beam,
        combinations=_if_flat,
        values=("b_w", "b_max"),
    ),
    _rule(
        id="dettagli_sismici_armatura",
        title="Regole sismiche: armatura longitudinale",
        order=665,
        run=verify_ratios,
        values=("rho", "rho_comp", "rho_min", "rho_max"),
    ),
    _rule(
        id="dettagli_sismici_correnti",
        title="Regole sismiche: barre correnti",
        order=667,
        run=verify_running_bars,
        values=("phi_l", "phi_min"),
    ),
    _rule(
        id="dettagli_sismici_staffe",
        title="Regole sismiche: staffe",
        order=670,
        run=verify_hoops,
        values=("s", "s_max", "l_cr"),
    ),
)
