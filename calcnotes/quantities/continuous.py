from calcnotes.quantities.actions import Actions
from calcnotes.trace.quantity import Quantity
from calcnotes.trace.units import kN, m, mm


class Continuous(Actions):
    v_max = Quantity(mm, "Massimo abbassamento elastico")
    Sigma_F = Quantity(kN, "Carico totale")
    Sigma_R = Quantity(kN, "Somma delle reazioni")
    carico_totale = Quantity(kN, "")
    reazione_totale = Quantity(kN, "")
    Delta_R = Quantity(kN, "")
    scarto = Quantity(kN, "")
    xi = Quantity(m, "")
    R = Quantity(kN, "")
    t = Quantity(m, "Larghezza dell'appoggio")
    u = Quantity(m, "Distanza dal filo più vicino")
