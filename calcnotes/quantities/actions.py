from calcnotes.quantities.common import Common
from calcnotes.trace.quantity import Quantity
from calcnotes.trace.units import MPa, kN, kNm, ratio


class Actions(Common):
    gamma_Q = Quantity(ratio, "")
    F_0 = Quantity(kN, "Soglia per sforzo normale e tagli")
    M_0 = Quantity(kNm, "Soglia per il momento")
    sigma_0 = Quantity(MPa, "Tensione media trascurabile")
    alpha_n = Quantity(ratio, "Riduzione dei sovraccarichi per il numero di piani")
    alpha_A = Quantity(ratio, "Riduzione dei sovraccarichi per l'area di influenza")
    alpha_Q = Quantity(ratio, "")
