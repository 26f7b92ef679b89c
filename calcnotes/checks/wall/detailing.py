"""A wall's thickness and the steel of its web."""

from calcnotes.checks.base import Check, NotRun, Subject
from calcnotes.checks.detailing.beam_bars import most_steel
from calcnotes.checks.detailing.column_ties import least_tie
from calcnotes.checks.seismic.behaviour import is_dissipative, once_if_dissipative
from calcnotes.checks.seismic.cage import hoop_sizes
from calcnotes.checks.sheet import Sheet
from calcnotes.codes.rules.seismic import SeismicRules
from calcnotes.codes.rules.walls import WallRules
from calcnotes.model.walls import Wall
from calcnotes.trace.expression import Expr, having, maximum, minimum
from calcnotes.trace.formula import Area, Length, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.units import mm, percent, ratio

_REF = "seismic.wall_steel"
_LEAST_RATIO, _ADVISED_RATIO = 0.002, 0.005
_RATIO_THAT_NEEDS_LINKS = 0.02


@formula("b_w_min", mm, "Spessore minimo")
def least_thickness(h_s: Length) -> Expr:
    return maximum(having(150, mm), h_s / 20)


@formula("phi_max", mm, "Diametro massimo ammesso")
def largest_bar(b_w: Length) -> Expr:
    return b_w / 10


@formula("rho_h_min", percent, "Rapporto minimo dell'armatura orizzontale")
def least_horizontal_ratio(A_s: Area, A_c: Area) -> Expr:
    return maximum(0.25 * (A_s / A_c), 0.001)


@formula("s_v_max", mm, "Passo massimo delle barre verticali")
def widest_vertical_pitch(b_w: Length) -> Expr:
    return minimum(3 * b_w, having(400, mm))


@formula("s_max", mm, "Passo massimo, quello ridotto che vale presso i solai")
def widest_link_pitch(phi_l_min: Length, b_w: Length) -> Expr:
    return 0.6 * minimum(20 * phi_l_min, b_w, having(400, mm))


def verify_thickness(t: Sheet, subject: Subject[Wall], _: None) -> None:
    ref = "seismic.wall_geometry"
    if not subject.member.storey_height:
        least = t.given("b_w_min", 150, mm, "Spessore minimo, per ogni altezza", ref, Origin.CODE)
        if not t.compare(least, t["b_w"], "Spessore della parete", ref).holds:
            return
        raise NotRun("Manca «altezza_piano», da cui dipende lo spessore minimo.")
    t.compare(t.calc(least_thickness, ref), t["b_w"], "Spessore della parete", ref)


def verify_seismic_web(t: Sheet, subject: Subject[Wall], _: None) -> None:
    steel = subject.member.steel
    sizes = (*steel.end.bars.diameters, steel.vertical.diameter, steel.horizontal.diameter)
    t.given("rho_min", _LEAST_RATIO, percent, "Rapporto minimo", _REF, Origin.CODE)
    t.given("s_max", 300, mm, "Passo massimo", _REF, Origin.CODE)
    t.given("phi", max(sizes), mm, "Diametro maggiore tra le barre della parete")
    t.compare(t["rho_min"], min(t["rho_h"], t["rho_v"]), "Armatura d'anima minima", _REF)
    t.compare(max(t["s_h"], t["s_v"]), t["s_max"], "Passo massimo delle barre d'anima", _REF)
    t.compare(t["phi"], t.calc(largest_bar, _REF), "Diametro massimo delle barre", _REF)
    if t["rho_v"] < _ADVISED_RATIO and t.code.rules(SeismicRules).checks_ductility:
        t.note(
            "Dove la deformazione di compressione supera il 2 ‰ la norma raccomanda, senza "
            "imporlo, $rho_v$ ≥ 0,5\u00a0%.",
            _REF,
        )


def verify_ties(t: Sheet, subject: Subject[Wall], _: None) -> None:
    if (ties := subject.member.steel.ties) is None:
        raise NotRun("Manca «legature»: tra le due facce ne servono almeno 9 per metro quadrato.")
    t.given("n_leg", ties, ratio, "Legature tra le due facce, per metro quadrato")
    t.given("n_min", 9, ratio, "Numero minimo", _REF, Origin.CODE)
    t.compare(t["n_min"], t["n_leg"], "Numero di legature", _REF)


def verify_ordinary_web(t: Sheet, subject: Subject[Wall], _: None) -> None:
    vertical, horizontal = "wall.vertical", "wall.horizontal"
    t.choice("Si adottano i limiti raccomandati dall'Eurocodice 2 per le pareti.")
    t.given("rho_v_min", _LEAST_RATIO, percent, "Rapporto verticale minimo", vertical, Origin.CODE)
    t.given("s_h_max", 400, mm, "Passo orizzontale massimo", horizontal, Origin.CODE)
    t.compare(t["rho_v_min"], t["rho_v"], "Armatura verticale minima", vertical)
    most = t.calc(most_steel, vertical, description="Armatura verticale massima")
    t.compare(t["A_s"], most, "Armatura verticale massima", vertical)
    t.compare(t["s_v"], t.calc(widest_vertical_pitch, vertical), "Passo verticale", vertical)
    least = t.calc(least_horizontal_ratio, horizontal)
    t.compare(least, t["rho_h"], "Armatura orizzontale minima", horizontal)
    t.compare(t["s_h"], t["s_h_max"], "Passo orizzontale", horizontal)
    if (ties := subject.member.steel.ties) is not None:
        t.note("Tra le due facce sono previste {ties} legature al metro quadrato.", ties=ties)


def _end_ratio(wall: Wall) -> float:
    """Over the end's bars and half the gap to the web's."""
    steel = wall.steel
    length = steel.end.length or steel.end_reach + steel.vertical.pitch / 2
    return steel.end.bars.area / (length * wall.section.width)


def _if_heavily_reinforced(subject: Subject[Wall]) -> list[None]:
    most = max(_end_ratio(subject.member), subject.data["rho_v"])
    return [None] * (most > _RATIO_THAT_NEEDS_LINKS and not is_dissipative(subject))


def verify_links(t: Sheet, subject: Subject[Wall], _: None) -> None:
    end, ref = subject.member.steel.end, "wall.links"
    if end.hoops:
        t.note(
            "Dove le barre verticali superano il 2\u00a0% servono staffe come nei pilastri.", ref
        )
        diameter, pitch = hoop_sizes(end.hoops)
        t.given("phi_w", diameter, mm, "Diametro delle staffe di estremità")
        t.given("s", pitch, mm, "Passo delle staffe di estremità")
        t.given("phi_l_max", max(end.bars.diameters), mm, "Diametro maggiore delle barre")
        t.given("phi_l_min", min(end.bars.diameters), mm, "Diametro minore delle barre")
        t.compare(t.calc(least_tie, ref, least=6.0), t["phi_w"], "Diametro delle staffe", ref)
        t.compare(t["s"], t.calc(widest_link_pitch, ref), "Passo delle staffe", ref)
    is_web_heavy = t["rho_v"] > _RATIO_THAT_NEEDS_LINKS
    if not t.has_failed and (is_web_heavy or not end.hoops):
        where = "nell'anima non sono verificate" if is_web_heavy else "vanno date in «estremita»"
        raise NotRun(
            f"Dove le barre verticali superano il 2% servono staffe come nei pilastri: {where}."
        )


CHECKS = (
    Check(
        id="dettagli_legature",
        title="Staffe delle zone molto armate",
        kinds=("parete",),
        rules=WallRules,
        order=630,
        run=verify_links,
        combinations=_if_heavily_reinforced,
        values=("s", "s_max", "phi_w", "phi_w_min"),
    ),
    Check(
        id="dettagli_spessore",
        title="Spessore",
        kinds=("parete",),
        rules=SeismicRules,
        order=610,
        run=verify_thickness,
        combinations=once_if_dissipative,
        values=("b_w", "b_w_min"),
    ),
    Check(
        id="dettagli_anima",
        title="Armatura d'anima",
        kinds=("parete",),
        rules=SeismicRules,
        order=620,
        run=verify_seismic_web,
        combinations=once_if_dissipative,
        values=("rho_h", "rho_v", "rho_min"),
    ),
    Check(
        id="dettagli_anima",
        title="Armatura d'anima",
        kinds=("parete",),
        rules=WallRules,
        order=620,
        run=verify_ordinary_web,
        combinations=lambda subject: [] if is_dissipative(subject) else [None],
        values=("rho_h", "rho_v", "rho_h_min", "rho_v_min"),
    ),
    Check(
        id="dettagli_legature",
        title="Legature",
        kinds=("parete",),
        rules=SeismicRules,
        order=630,
        run=verify_ties,
        combinations=once_if_dissipative,
        values=("n_leg", "n_min"),
    ),
)
