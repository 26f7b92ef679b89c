"""The verdicts on the control perimeter, within a head, and beyond the reinforcement."""

from collections.abc import Callable

from calcnotes.checks.core.check import AnyCheck, Check, NotRun
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.punching import demand, footing, reinforced
from calcnotes.checks.elements.punching.concrete import greatest_resistance
from calcnotes.checks.elements.punching.zones import Connection, Zone, column_zone, slab_zone
from calcnotes.codes.code import Rules
from calcnotes.codes.rules.punching import PunchingRules
from calcnotes.model.forces import Combination
from calcnotes.model.punching import Y, Z
from calcnotes.quantities.punching import Punching as q
from calcnotes.trace.quantity import Quantity


def verify(t: Sheet, subject: Connection, forces: Combination) -> None:
    if not t.code.has(PunchingRules):
        raise NotRun(
            f"La verifica a punzonamento non è disponibile con la normativa {t.code.name}."
        )
    zone = subject.memo(slab_zone)
    if subject.member.footing:
        footing.verify(t, subject, zone, forces)
    elif subject.member.rows:
        demand.on_control_perimeter(t, subject, zone, forces)
        demand.shared(t, subject, _with_reinforcement, zone, q.v_Rd_cs, q.v_Rd)
        t.compare(t[q.v_Ed], t[q.v_Rd], "Punzonamento con armatura", "punching.reinforced")
    elif not _unreinforced(t, subject, zone, forces) and t.recording:
        _advise(t, zone)
    _within_field(t, zone)


def _with_reinforcement(t: Sheet, zone: Zone) -> None:
    reinforced.reinforced_resistance(t, zone, reinforced.rows_of(zone), zone.steel_reach)
    greatest_resistance(t, zone)
    t.calc(reinforced.resistance)


def _unreinforced(t: Sheet, subject: Connection, zone: Zone, forces: Combination) -> bool:
    stress = demand.on_control_perimeter(t, subject, zone, forces)
    capacity = t.alias(q.v_Rd, t[q.v_Rd_c])
    return t.compare(stress, capacity, "Punzonamento senza armatura", "punching.unreinforced").holds


def _advise(t: Sheet, zone: Zone) -> None:
    if t[q.v_Ed] <= greatest_resistance(t, zone):
        t.note("Occorre un'armatura a punzonamento.")
    else:
        t.note(
            "La resistenza è insufficiente anche con armatura a punzonamento: occorre aumentare "
            "lo spessore o l'area di appoggio."
        )


def _within_field(t: Sheet, zone: Zone) -> None:
    """The prestandard counts the whole perimeter only around a compact area; a failure stands."""
    if zone.rules.method != "prestandard" or t[q.v_Ed] > t[q.v_Rd]:
        return
    short, long = sorted(2 * zone.area.half(axis) for axis in (Y, Z))
    is_large = long > 3.5 * zone.depth if zone.area.is_round else short + long > 5.5 * zone.depth
    if is_large or long > 2 * short:
        raise NotRun(
            "L'area caricata è fuori dal campo del metodo: diametro fino a 3,5 d, oppure perimetro "
            "fino a 11 d e rapporto tra i lati fino a 2."
        )


def verify_head(t: Sheet, subject: Connection, forces: Combination) -> None:
    zone = subject.memo(column_zone)
    _unreinforced(t, subject, zone, forces)
    _within_field(t, zone)


def _quote(t: Sheet, subject: Connection, forces: Combination, *quoted: Quantity) -> Zone:
    zone = subject.memo(slab_zone)

    def work(sheet: Sheet) -> None:
        demand.on_control_perimeter(sheet, subject, zone, forces)
        greatest_resistance(sheet, zone)

    demand.quote(t, subject, work, *quoted)
    return zone


def verify_limit(t: Sheet, subject: Connection, forces: Combination) -> None:
    _quote(t, subject, forces, q.v_Ed, q.v_Rd_lim)
    t.compare(t[q.v_Ed], t[q.v_Rd_lim], "Limite di efficacia dell'armatura", "punching.limit")


def verify_beyond(t: Sheet, subject: Connection, forces: Combination) -> None:
    if subject.member.footing:
        footing.verify_beyond(t, subject, subject.memo(slab_zone), forces)
        return
    zone = _quote(t, subject, forces, q.V_Ed_punching, q.beta, q.v_Rd_c)
    demand.shared(t, subject, reinforced.outer_perimeter, zone, q.u_out_ef)
    if not t[q.v_Rd_c]:
        t.fail("La trazione annulla la resistenza del calcestruzzo.", reinforced.OUTER)
        return
    needed = t.calc(reinforced.needed_perimeter)
    t.compare(needed, t[q.u_out_ef], "Estensione della zona armata", reinforced.OUTER)


def _is_reinforced_slab(subject: Connection) -> bool:
    """In a footing the limit changes with the perimeter, and is part of its resistance."""
    return bool(subject.member.rows and not subject.member.footing)


def _has_large_head(subject: Connection) -> bool:
    return bool(subject.member.head and not subject.memo(slab_zone).has_small_head)


def _why_no_pass(subject: Connection, forces: Combination) -> str:
    if "V" not in forces.stated:
        return "Non è data la forza di punzonamento «V»."
    if not forces.V and (forces.M or forces.Mz):
        return "Un momento con V nulla tende anche il lembo di cui non è data l'armatura."
    is_stretched = min(subject.member.plate.stresses) < 0
    if is_stretched and subject.memo(slab_zone).rules.method != "eurocode":
        return "La norma non dà la resistenza a punzonamento di una piastra tesa."
    return demand.reversal(subject, forces)


def punching_check(
    name: str,
    title: str,
    order: int,
    run: demand.Run[Combination],
    applies: Callable[[Connection], object] = lambda _: True,
    *,
    columns: tuple[Quantity, ...],
    others: tuple[Quantity, ...] = (),
    rules: type[Rules] = PunchingRules,
) -> AnyCheck:
    """A check of every strength combination, on the members that it `applies` to."""
    work = demand.fails_without_perimeter(run)

    def as_far_as_it_holds(t: Sheet, subject: Connection, forces: Combination) -> None:
        work(t, subject, forces)  # first, so that its failure stands
        if not t.has_failed and (reason := _why_no_pass(subject, forces)):
            raise NotRun(reason)

    return Check(
        id=f"punzonamento{name}",
        title=f"Punzonamento{title}",
        kinds=("punzonamento",),
        rules=rules,
        order=order,
        run=as_far_as_it_holds,
        combinations=lambda subject: subject.strength_combinations if applies(subject) else [],
        covers=("V", "M", "Mz"),
        values=(q.V_Ed_punching, q.beta, *columns, *others),
        columns=(q.V_Ed_punching, q.beta, *columns),
    )


# Under every code, so that one without rules says which check is missing.
CONTROL_PERIMETER = punching_check(
    "",
    " sul perimetro di verifica",
    250,
    verify,
    columns=(q.a, q.v_Ed, q.v_Rd),
    others=(q.u_1, q.v_Rd_c, q.v_Rd_cs, q.V_Ed_red),
    rules=Rules,
)
WITHIN_HEAD = punching_check(
    "_capitello",
    " entro il capitello",
    251,
    verify_head,
    _has_large_head,
    columns=(q.v_Ed, q.v_Rd_c),
    others=(q.u_1,),
)
LIMIT = punching_check(
    "_limite",
    ", limite con armatura",
    254,
    verify_limit,
    _is_reinforced_slab,
    columns=(q.v_Ed, q.v_Rd_lim),
)
BEYOND_ROWS = punching_check(
    "_esterno",
    " oltre la zona armata",
    255,
    verify_beyond,
    lambda subject: subject.member.rows,
    columns=(q.u_out, q.u_out_ef, q.a, q.v_Ed, q.v_Rd),
)
CHECKS = (CONTROL_PERIMETER, WITHIN_HEAD, LIMIT, BEYOND_ROWS)
