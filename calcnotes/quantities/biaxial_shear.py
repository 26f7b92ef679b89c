from calcnotes.quantities.common import Common
from calcnotes.trace.quantity import Quantity
from calcnotes.trace.units import ratio


class BiaxialShear(Common):
    eta_z = Quantity(ratio, "Sfruttamento a taglio lungo $z$")
    eta_y = Quantity(ratio, "Sfruttamento a taglio lungo $y$")
    eta_T = Quantity(ratio, "Sfruttamento a torsione")
    eta_zT = Quantity(ratio, "Sfruttamento a taglio lungo $z$ e torsione insieme")
    p = Quantity(ratio, "Esponente")
