"""Crushing of the concrete against the column, and against the edge of its head."""

from functools import partial

from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.punching import demand, lengths
from calcnotes.checks.elements.punching.check import loaded, punching_check
from calcnotes.checks.elements.punching.zones import Connection, Zone, column_zone, slab_zone
from calcnotes.checks.sections.shear.formulas import strut_efficiency
from calcnotes.codes.rules.punching import EurocodePunchingRules
from calcnotes.model.forces import Combination
from calcnotes.model.punching import Position
from calcnotes.quantities.punching import Punching as q
from calcnotes.trace.expression import Expr, minimum, pi, term
from calcnotes.trace.formula import Formula
from calcnotes.trace.items import Origin

REF = "punching.face"


crushing_stress = Formula(q.v_Rd_max, q.c_max * q.nu_ * q.f_cd, REF)


def _gross_length(t: Sheet, zone: Zone) -> Expr:
    position = zone.member.column.position
    if position is Position.INNER and zone.footprint.is_round:
        return pi * t[q.L_D]
    across, along, d = term(t[q.L_z]), term(t[q.L_y]), term(t[q.d])
    if position is Position.INNER:
        return 2 * (across + along)
    if position is Position.EDGE:
        return along + minimum(3 * d, 2 * across)
    return minimum(3 * d, across + along)


def _face(t: Sheet, zone: Zone) -> None:
    rules = t.code.rules(EurocodePunchingRules)
    where = "del capitello" if zone.is_around_head else "del pilastro"
    lengths.effective_length(t, "u_0", _gross_length(t, zone), zone.face, f"Perimetro {where}", REF)
    # The key is not `nu`, which some codes print as the ν1 of beams.
    chosen, description = t.departure("nu"), strut_efficiency.description
    if chosen is not None:
        t.given(q.nu_, float(chosen), description, "punching.nu", Origin.DESIGNER)
    elif t[q.f_ck] <= rules.fixed_nu_up_to_f_ck:
        national = "Riduzione per fessurazione, valore nazionale"
        t.given(q.nu_, 0.5, national, "punching.nu", Origin.CODE)
    else:
        t.calc(strut_efficiency, "punching.nu", into=q.nu_)
    description = "Coefficiente di $v_Rd_max$"
    t.parameter(q.c_max, rules.c_max, description, REF)
    t.calc(crushing_stress)


def _verify(t: Sheet, subject: Connection, zone: Zone, forces: Combination) -> None:
    is_first = subject.member.footing or (zone.is_within_head and zone.has_small_head)
    if is_first or demand.reversal(subject, forces):
        demand.loading(t, subject, zone, forces, needs_bars=False)
    else:
        demand.recalled(
            t,
            subject,
            lambda sheet: demand.loading(sheet, subject, zone, forces),
            "{V_Ed=}, {beta=}",
        )
    demand.shared(t, subject, _face, zone)
    stress = t.calc(demand.shear_stress, u=t[q.u_0], d_v=t[q.d])
    t.compare(stress, t[q.v_Rd_max], "Compressione del calcestruzzo", REF)


def verify_column(t: Sheet, subject: Connection, forces: Combination) -> None:
    _verify(t, subject, subject.memo(column_zone), forces)


def verify_head(t: Sheet, subject: Connection, forces: Combination) -> None:
    _verify(t, subject, subject.memo(slab_zone), forces)


def _if_head(subject: Connection) -> list[Combination]:
    return loaded(subject) if subject.member.head else []


_at_face = partial(
    punching_check, columns=(q.v_Ed, q.v_Rd_max), others=(q.u_0,), rules=EurocodePunchingRules
)
COLUMN_FACE = _at_face("_pilastro", " al filo del pilastro", 252, verify_column, loaded)
HEAD_FACE = _at_face("_filo_capitello", " al filo del capitello", 253, verify_head, _if_head)
CHECKS = (COLUMN_FACE, HEAD_FACE)
