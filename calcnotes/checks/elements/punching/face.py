"""Crushing of the concrete against the column, and against the edge of its head."""

from functools import partial

from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.punching import demand, lengths
from calcnotes.checks.elements.punching.check import punching_check
from calcnotes.checks.elements.punching.zones import Connection, Zone, column_zone, slab_zone
from calcnotes.checks.sections.shear.formulas import strut_efficiency
from calcnotes.codes.rules.punching import EurocodePunchingRules
from calcnotes.model.forces import Combination
from calcnotes.model.punching import Position
from calcnotes.quantities.punching import Punching as q
from calcnotes.quantities.punching import y, z
from calcnotes.trace.expression import Expr, minimum, pi
from calcnotes.trace.formula import Formula
from calcnotes.trace.items import Origin

REF = "punching.face"

crushing_stress = Formula(q.v_Rd_max, q.c_max * q.nu * q.f_cd, REF)


def _gross_length(zone: Zone) -> Expr:
    position = zone.member.column.position
    if position is Position.INNER:
        return pi * q.L_D if zone.footprint.is_round else 2 * (z.L + y.L)
    if position is Position.EDGE:
        return y.L + minimum(3 * q.d, 2 * z.L)
    return minimum(3 * q.d, z.L + y.L)


def _face(t: Sheet, zone: Zone) -> None:
    rules = t.code.rules(EurocodePunchingRules)
    where = "del capitello" if zone.is_around_head else "del pilastro"
    lengths.effective_length(t, q.u_0, _gross_length(zone), zone.face, REF, f"Perimetro {where}")
    if (chosen := t.departure("nu")) is not None:
        t.given(q.nu, float(chosen), ref="punching.nu", origin=Origin.DESIGNER)
    elif t[q.f_ck] <= rules.fixed_nu_up_to_f_ck:
        national = "Riduzione per fessurazione, valore nazionale"
        t.given(q.nu, 0.5, national, "punching.nu", Origin.CODE)
    else:
        t.calc(strut_efficiency, "punching.nu", into=q.nu)
    t.parameter(q.c_max, rules.c_max, ref=REF)
    t.calc(crushing_stress)


def _verify(t: Sheet, subject: Connection, zone: Zone, forces: Combination) -> None:
    is_first = subject.member.footing or (zone.is_within_head and zone.has_small_head)
    if is_first or demand.reversal(subject, forces):
        demand.loading(t, subject, zone, forces, needs_bars=False)
    else:
        work = partial(demand.loading, subject=subject, zone=zone, forces=forces)
        demand.quote(t, subject, work, q.V_Ed_punching, q.beta)
    demand.shared(t, subject, _face, zone, q.u_0, q.v_Rd_max)
    stress = t.calc(demand.shear_stress, REF, u_1=t[q.u_0], d_v=t[q.d])
    t.compare(stress, t[q.v_Rd_max], "Compressione del calcestruzzo", REF)


def verify_column(t: Sheet, subject: Connection, forces: Combination) -> None:
    _verify(t, subject, subject.memo(column_zone), forces)


def verify_head(t: Sheet, subject: Connection, forces: Combination) -> None:
    _verify(t, subject, subject.memo(slab_zone), forces)


def _has_head(subject: Connection) -> bool:
    return subject.member.head is not None


_at_face = partial(
    punching_check, columns=(q.v_Ed, q.v_Rd_max), others=(q.u_0,), rules=EurocodePunchingRules
)
COLUMN_FACE = _at_face("_pilastro", " al filo del pilastro", 252, verify_column)
HEAD_FACE = _at_face("_filo_capitello", " al filo del capitello", 253, verify_head, _has_head)
CHECKS = (COLUMN_FACE, HEAD_FACE)
