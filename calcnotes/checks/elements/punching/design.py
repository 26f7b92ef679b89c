"""Design of the punching reinforcement: the widest pitch, the fewest rows, then legs and bars."""

from dataclasses import replace

from calcnotes.checks.core.check import NotRun, Study
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.punching import demand, detailing, proposal, reinforced
from calcnotes.checks.elements.punching.concrete import greatest_resistance
from calcnotes.checks.elements.punching.footing_design import design_footing
from calcnotes.checks.elements.punching.zones import Connection, NoPerimeter, Zone, slab_zone
from calcnotes.codes.rules.punching import PunchingRules
from calcnotes.model.punching import PunchingMember, Rows, RowsRequest
from calcnotes.quantities.punching import Punching as q
from calcnotes.trace.items import Origin

_CLEAR_GAP = 25.0  # mm
_NO_DESIGN = "L'armatura non può essere progettata"


def design(t: Sheet, subject: Connection) -> PunchingMember | None:
    """The member with the rows that it needs; None if it needs none, or none will do."""
    request, zone = subject.option(RowsRequest), subject.memo(slab_zone)
    assert request is not None
    rows = (design_footing if subject.member.footing else _design_slab)(t, subject, zone, request)
    if rows is None:
        return None
    if rows.legs * rows.diameter > zone.row(rows.first).length:
        t.caution(f"{_NO_DESIGN}: i bracci necessari non entrano in una fila.")
        return None
    t.choice(
        "Si adottano {count} file, ciascuna di {legs} {device} Ø{diameter}.",
        count=rows.count,
        device=rows.device.pieces,
        legs=rows.legs,
        diameter=rows.diameter,
    )
    if zone.row(rows.first).length / rows.legs < rows.diameter + _CLEAR_GAP:
        t.caution("Nella prima fila i bracci sono troppo fitti per essere posati.")
    return replace(subject.member, rows=rows)


def _design_slab(t: Sheet, subject: Connection, zone: Zone, request: RowsRequest) -> Rows | None:
    worst = _worst(t, subject, zone)
    if worst is None or not worst[1][q.v_Rd_c]:
        t.caution(f"{_NO_DESIGN}: si veda la verifica sul perimetro $u_1$.")
        return None
    t.adopt(worst[1].known)
    values = demand.listing(t, q.V_Ed_punching, q.beta, q.d, q.u_1, q.v_Ed, q.v_Rd_c)
    words = "La combinazione determinante è «{name}», per la quale risulta: {values}."
    t.note(words, name=worst[0], values=values)
    if t[q.v_Ed] <= t[q.v_Rd_c]:
        t.choice("Poiché $v_Ed$ non supera $v_Rd_c$, l'armatura a punzonamento non è necessaria.")
        return None
    if t[q.v_Ed] > greatest_resistance(t.branch(), zone):
        t.caution(
            "La tensione supera la massima resistenza ottenibile con armatura a punzonamento."
        )
    try:
        return proposal.with_bars(t, zone, _layout(t, zone, request), request, zone.steel_reach)
    except NoPerimeter:
        t.caution(f"{_NO_DESIGN}: le aperture non lasciano spazio alle file.")
        return None


def _worst(t: Sheet, subject: Connection, zone: Zone) -> tuple[str, Sheet] | None:
    found = None
    for forces in subject.strength_combinations:
        trial = t.branch()
        try:
            stress = demand.on_control_perimeter(trial, subject, zone, forces)
        except (NotRun, NoPerimeter):
            continue  # the check reports it
        if found is None or stress > found[1][q.v_Ed]:
            found = forces.name, trial
    return found


def _layout(t: Sheet, zone: Zone, request: RowsRequest) -> Rows:
    first = proposal.rounded_down(detailing.FARTHEST_ROW * zone.depth)
    pitch = proposal.rounded_down(detailing.WIDEST_PITCH * zone.depth)
    t.given(q.s_0, first, "Prima fila: 0,5 $d$, per difetto", origin=Origin.GEOMETRY)
    t.given(q.s_r, pitch, "Passo radiale: 0,75 $d$, per difetto", origin=Origin.GEOMETRY)
    rows = proposal.two_rows(request, first, pitch)
    needed = t.calc(reinforced.needed_perimeter)
    while rows.count < proposal.MOST_ROWS:
        if zone.perimeter(reinforced.outer_distance(t, zone, rows)).length >= needed:
            break
        rows = replace(rows, count=rows.count + 1)
    rows = proposal.with_legs(zone, rows)
    proposal.state_counts(t, rows, "il perimetro esterno raggiunga $u_out$")
    return rows


PREPARATIONS = (
    Study(
        id="progetto_punzonamento",
        title="Progetto dell'armatura a punzonamento",
        kinds=("punzonamento",),
        rules=PunchingRules,
        order=200,
        run=design,
        applies=lambda subject: subject.member.option(RowsRequest) is not None,
    ),
)
