"""The stresses of an elastic section on a sheet: by the classical formulas, or by equilibrium."""

from calcnotes.checks.core.check import Subject
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.bending.capacity import warn_if_released
from calcnotes.checks.sections.service.equilibrium import equilibrium_table
from calcnotes.checks.sections.service.properties import Upright, elastic_section, is_held
from calcnotes.mechanics.elastic import AreaMoments, ElasticSection, ElasticState
from calcnotes.mechanics.roots import ConvergenceError
from calcnotes.model.forces import Combination
from calcnotes.model.project import SectionMember
from calcnotes.quantities.service import Service as q
from calcnotes.trace.expression import Expr, term, total
from calcnotes.trace.items import Origin
from calcnotes.trace.quantity import legacy
from calcnotes.trace.units import MPa_per_mm, kNm, mm, mm2, mm4
from calcnotes.trace.values import Value

REF = "stresses.section"
_AXIS = "Profondità dell'asse neutro"


def cracked_state(
    t: Sheet, subject: Subject[SectionMember], forces: Combination
) -> ElasticState | None:
    """Puts `n` on the sheet. Where there is no equilibrium it fails the check and gives None."""
    n = t.parameter(q.n, 15, ref="stresses.ratio")
    if held := is_held(t, forces):
        t.choice("Per scelta del progettista l'asse neutro è vincolato a restare orizzontale.")
    warn_if_released(t, subject.member, forces)
    try:
        return subject.memo(elastic_section, n, held).cracked(forces.N, forces.M, forces.Mz)
    except ConvergenceError:
        t.fail("Senza trazione nel calcestruzzo la sezione non è in equilibrio.", REF)
        return None


class Stresses:
    """Proves a state on a recording sheet; then `at` gives the concrete's stress at any point."""

    def __init__(self, t: Sheet, member: SectionMember, state: ElasticState) -> None:
        self._t, self._member, self._state = t, member, state
        self._view = Upright(t, member, is_sagging=state.plane.slope_z >= 0)
        self._kind = "plane"
        self._terms: dict[str, Expr] = {}  # of the plane: at the origin, and its two gradients

    def prove_cracked(self, section: ElasticSection) -> None:
        t, state = self._t, self._state
        if state.sigma_min >= 0:
            t.note("La sezione è interamente compressa, quindi tutta reagente.")
            self.prove_uncracked(section, t[q.n], "id")
            t.given(q.x, state.depth, "Altezza della zona compressa", origin=Origin.GEOMETRY)
        elif state.is_upright and state.sigma_max > 0:
            self._about_neutral_axis()
        else:
            if state.sigma_max <= 0:
                t.note("La sezione è interamente tesa: reagiscono le sole barre.")
            self._by_equilibrium(section, is_cracked=True)
            where = "Altezza della zona compressa, normale all'asse neutro"
            t.given(q.x, state.neutral_axis, where, origin=Origin.SOLVER)

    def prove_uncracked(self, section: ElasticSection, n: Value, tag: str) -> None:
        t, view = self._t, self._view
        if not self._state.is_upright:
            whole = section.homogenised
            if max(*map(abs, whole.centroid), abs(whole.yz) / whole.zz) < 1e-6:
                self._about_principal_axes(whole, tag)
            else:
                self._by_equilibrium(section, is_cracked=False)
            return
        self._kind = "uncracked"
        self._area, self._axis, self._inertia = view.uncracked(n, tag)
        self._moment = view.moment()
        if q.N in t and abs(section.homogenised.centroid[1]) > 1e-6:
            moved = self._moment + t[q.N] * (self._axis - view.centroid())
            where = "Momento rispetto al baricentro omogeneizzato"
            self._moment = term(t.derive(legacy(f"M_{tag}", kNm), moved, where))

    def _about_principal_axes(self, whole: AreaMoments, tag: str) -> None:
        t, inertia = self._t, "Momento d'inerzia omogeneizzato attorno a"
        sizes = (
            ("N", "sigma_0", "A", whole.area, mm2, "Area omogeneizzata, non fessurata"),
            ("M", "g_z", "I_y", whole.zz, mm4, f"{inertia} $y$"),
            ("M_z", "g_y", "I_z", whole.yy, mm4, f"{inertia} $z$"),
        )
        for force, key, symbol, size, unit, description in sizes:
            if force in t:
                given = t.given(
                    legacy(f"{symbol}_{tag}", unit), size, description, origin=Origin.GEOMETRY
                )
                self._terms[key] = term(t[force]) / given

    def _about_neutral_axis(self) -> None:
        t, view = self._t, self._view
        self._kind, self._moment = "cracked", view.moment()
        where = f"{_AXIS} dal lembo {view.face}"
        self._axis = t.given(q.x, self._state.neutral_axis, where, origin=Origin.SOLVER)
        self._inertia = view.cracked(t[q.n], self._axis, "n")
        if q.N not in t:
            t.note("Poiché $S_c$ = $S_s$, l'equilibrio alla traslazione è soddisfatto.")
            return
        moved = self._moment + t[q.N] * (self._axis - view.centroid())
        self._moment = term(t.derive(q.M_n, moved))
        resultant = self._moment * (term(t[q.S_c]) - t[q.S_s]) / self._inertia
        t.derive(q.N_int, resultant)

    def _by_equilibrium(self, section: ElasticSection, *, is_cracked: bool) -> None:
        t, plane = self._t, self._state.plane
        t.note(
            "Le tensioni variano con legge lineare in $y$ e $z$, misurate dal baricentro del "
            "calcestruzzo, e sono positive se di compressione; la tabella ne prova l'equilibrio."
        )
        t.given(q.sigma_0, plane.at_origin, origin=Origin.SOLVER)
        for key, slope in (("g_y", plane.slope_y), ("g_z", plane.slope_z)):
            if slope:
                t.given(
                    legacy(key, MPa_per_mm),
                    slope,
                    f"Gradiente lungo ${key[-1]}$",
                    origin=Origin.SOLVER,
                )
                self._terms[key] = term(t[key])
        self._terms["sigma_0"] = term(t[q.sigma_0])
        equilibrium_table(t, section, plane, is_cracked=is_cracked)

    def _on_plane(self, y: float, z: float) -> Expr:
        levers = {"g_y": Value(y, "y", mm), "g_z": Value(z, "z", mm)}
        return total(
            self._terms[key] * levers[key] if key in levers else self._terms[key]
            for key in ("sigma_0", *levers)
            if key in self._terms
        )

    def at(self, y: float, z: float, *, tension: bool = False, n: Value | None = None) -> Expr:
        """Positive in compression, or in tension if asked; with `n`, the stress of a bar."""
        t = self._t
        if self._kind == "plane":
            stress = self._on_plane(y, z)
            stress = stress if n is None else n * stress
            return -stress if tension else stress
        depth = self._view.depth_at(z)
        if depth is None:
            arm = -term(self._axis) if tension else term(self._axis)
        else:
            arm = depth - term(self._axis) if tension else term(self._axis) - depth
        stress = self._moment * arm / self._inertia
        if self._kind == "uncracked" and q.N in t:
            mean = term(t[q.N]) / self._area
            if not self._state.plane.slope_z:
                stress = -mean if tension else mean
            else:
                stress = stress - mean if tension else mean + stress
        return stress if n is None else n * stress
