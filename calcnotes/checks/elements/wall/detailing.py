"""A wall's thickness and the steel of its web."""

from functools import partial

from calcnotes.checks.actions.behaviour import is_dissipative, once_if_dissipative
from calcnotes.checks.core.check import Check, NotRun, Subject
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.detailing.beam_bars import most_steel
from calcnotes.checks.sections.detailing.column_ties import least_tie
from calcnotes.checks.sections.geometry.cage import hoop_sizes
from calcnotes.codes.rules.seismic import SeismicRules
from calcnotes.codes.rules.walls import WallRules
from calcnotes.model.walls import Wall
from calcnotes.quantities.detailing import Detailing
from calcnotes.quantities.wall import Wall as q
from calcnotes.trace.expression import having, maximum, minimum
from calcnotes.trace.formula import Formula
from calcnotes.trace.items import Origin
from calcnotes.trace.units import mm

_REF = "seismic.wall_steel"
_LEAST_RATIO, _ADVISED_RATIO = 0.002, 0.005
_RATIO_THAT_NEEDS_LINKS = 0.02

least_thickness = Formula(
    q.b_w_min, maximum(having(150, mm), q.h_s / 20), "seismic.wall_geometry", "Spessore minimo"
)
largest_bar = Formula(q.phi_max_wall, q.b_w / 10, _REF)
least_horizontal_ratio = Formula(
    q.rho_h_min, maximum(0.25 * (q.A_s / q.A_c), 0.001), "wall.horizontal"
)
widest_vertical_pitch = Formula(q.s_v_max, minimum(3 * q.b_w, having(400, mm)), "wall.vertical")
widest_link_pitch = Formula(
    q.s_max,
    0.6 * minimum(20 * q.phi_l_min, q.b_w, having(400, mm)),
    "wall.links",
    "Passo massimo, quello ridotto che vale presso i solai",
)


def verify_thickness(t: Sheet, subject: Subject[Wall], _: None) -> None:
    ref = "seismic.wall_geometry"
    if not subject.member.storey_height:
        least = t.given(q.b_w_min, 150, "Spessore minimo, per ogni altezza", ref, Origin.CODE)
        if not t.compare(least, t[q.b_w], "Spessore della parete", ref).holds:
            return
        raise NotRun("Manca «altezza_piano», da cui dipende lo spessore minimo.")
    t.compare(t.calc(least_thickness), t[q.b_w], "Spessore della parete", ref)


def verify_seismic_web(t: Sheet, subject: Subject[Wall], _: None) -> None:
    steel = subject.member.steel
    sizes = (*steel.end.bars.diameters, steel.vertical.diameter, steel.horizontal.diameter)
    t.given(q.rho_min, _LEAST_RATIO, ref=_REF, origin=Origin.CODE)
    t.given(q.s_max, 300, ref=_REF, origin=Origin.CODE)
    t.given(q.phi_largest, max(sizes))
    t.compare(t[q.rho_min], min(t[q.rho_h], t[q.rho_v]), "Armatura d'anima minima", _REF)
    t.compare(max(t[q.s_h], t[q.s_v]), t[q.s_max], "Passo massimo delle barre d'anima", _REF)
    t.compare(t[q.phi_largest], t.calc(largest_bar), "Diametro massimo delle barre", _REF)
    if t[q.rho_v] < _ADVISED_RATIO and t.code.rules(SeismicRules).checks_ductility:
        t.note(
            "Dove la deformazione di compressione supera il 2 ‰ la norma raccomanda, senza "
            "imporlo, $rho_v$ ≥ 0,5\u00a0%.",
            _REF,
        )


def verify_ties(t: Sheet, subject: Subject[Wall], _: None) -> None:
    if (ties := subject.member.steel.ties) is None:
        raise NotRun("Manca «legature»: tra le due facce ne servono almeno 9 per metro quadrato.")
    t.given(q.n_leg, ties)
    t.given(q.n_leg_min, 9, ref=_REF, origin=Origin.CODE)
    t.compare(t[q.n_leg_min], t[q.n_leg], "Numero di legature", _REF)


def verify_ordinary_web(t: Sheet, subject: Subject[Wall], _: None) -> None:
    vertical, horizontal = "wall.vertical", "wall.horizontal"
    t.choice("Si adottano i limiti raccomandati dall'Eurocodice 2 per le pareti.")
    t.given(q.rho_v_min, _LEAST_RATIO, ref=vertical, origin=Origin.CODE)
    t.given(q.s_h_max, 400, ref=horizontal, origin=Origin.CODE)
    t.compare(t[q.rho_v_min], t[q.rho_v], "Armatura verticale minima", vertical)
    most = t.calc(most_steel, vertical, description="Armatura verticale massima")
    t.compare(t[q.A_s], most, "Armatura verticale massima", vertical)
    t.compare(t[q.s_v], t.calc(widest_vertical_pitch), "Passo verticale", vertical)
    t.compare(t.calc(least_horizontal_ratio), t[q.rho_h], "Armatura orizzontale minima", horizontal)
    t.compare(t[q.s_h], t[q.s_h_max], "Passo orizzontale", horizontal)
    if (ties := subject.member.steel.ties) is not None:
        t.note("Tra le due facce sono previste {ties} legature al metro quadrato.", ties=ties)


def _end_ratio(wall: Wall) -> float:
    """Over the end's bars and half the gap to the web's."""
    steel = wall.steel
    length = steel.end.length or steel.end_reach + steel.vertical.pitch / 2
    return steel.end.bars.area / (length * wall.section.width)


def _if_heavily_reinforced(subject: Subject[Wall]) -> list[None]:
    most = max(_end_ratio(subject.member), subject.data[q.rho_v])
    return [None] * (most > _RATIO_THAT_NEEDS_LINKS and not is_dissipative(subject))


def verify_links(t: Sheet, subject: Subject[Wall], _: None) -> None:
    end, ref = subject.member.steel.end, "wall.links"
    if end.hoops:
        why = "Dove le barre verticali superano il 2\u00a0% servono staffe come nei pilastri."
        t.note(why, ref)
        diameter, pitch = hoop_sizes(end.hoops)
        t.given(q.phi_w, diameter, "Diametro delle staffe di estremità")
        t.given(q.s, pitch, "Passo delle staffe di estremità")
        t.given(Detailing.phi_l_max, max(end.bars.diameters), "Diametro maggiore delle barre")
        t.given(q.phi_l_min, min(end.bars.diameters), "Diametro minore delle barre")
        t.compare(t.calc(least_tie, ref, least=6.0), t[q.phi_w], "Diametro delle staffe", ref)
        t.compare(t[q.s], t.calc(widest_link_pitch), "Passo delle staffe", ref)
    is_web_heavy = t[q.rho_v] > _RATIO_THAT_NEEDS_LINKS
    if not t.has_failed and (is_web_heavy or not end.hoops):
        where = "nell'anima non sono verificate" if is_web_heavy else "vanno date in «estremita»"
        raise NotRun(
            f"Dove le barre verticali superano il 2% servono staffe come nei pilastri: {where}."
        )


_rule = partial(Check, kinds=("parete",), rules=SeismicRules, combinations=once_if_dissipative)
LINKS = _rule(
    id="dettagli_legature",
    title="Staffe delle zone molto armate",
    rules=WallRules,
    order=630,
    run=verify_links,
    combinations=_if_heavily_reinforced,
    values=(q.s, q.s_max, q.phi_w, Detailing.phi_w_min),
)
THICKNESS = _rule(
    id="dettagli_spessore",
    title="Spessore",
    order=610,
    run=verify_thickness,
    values=(q.b_w, q.b_w_min),
)
SEISMIC_WEB = _rule(
    id="dettagli_anima",
    title="Armatura d'anima",
    order=620,
    run=verify_seismic_web,
    is_continuation=True,
    values=(q.rho_h, q.rho_v, q.rho_min),
)
WEB = _rule(
    id="dettagli_anima",
    title="Armatura d'anima",
    rules=WallRules,
    order=620,
    run=verify_ordinary_web,
    combinations=lambda subject: [] if is_dissipative(subject) else [None],
    values=(q.rho_h, q.rho_v, q.rho_h_min, q.rho_v_min),
)
TIES = _rule(
    id="dettagli_legature",
    title="Legature",
    order=630,
    run=verify_ties,
    is_continuation=True,
    values=(q.n_leg, q.n_leg_min),
)
CHECKS = (LINKS, THICKNESS, SEISMIC_WEB, WEB, TIES)
