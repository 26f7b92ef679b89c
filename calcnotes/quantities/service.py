from calcnotes.quantities.common import Common
from calcnotes.trace.quantity import Quantity
from calcnotes.trace.units import MPa, kN, kNm, mm3, mm4, ratio


class Service(Common):
    N = Quantity(kN, "Sforzo normale")
    M = Quantity(kNm, "Momento concomitante, dell'analisi")
    n = Quantity(ratio, "Coefficiente di omogeneizzazione")
    M_n = Quantity(kNm, "Momento rispetto all'asse neutro")
    N_int = Quantity(kN, "Risultante delle tensioni, pari a $N$")
    sigma_0 = Quantity(MPa, "Tensione nell'origine")
    alpha_e = Quantity(ratio, "Rapporto tra i moduli elastici")
    I_s = Quantity(mm4, "")
    S_c = Quantity(mm3, "")
    I_cc = Quantity(mm4, "")
    S_s = Quantity(mm3, "")
    sigma_c_lim = Quantity(MPa, "Tensione limite del calcestruzzo")
    sigma_s_lim = Quantity(MPa, "Tensione limite dell'acciaio")
    sigma_sc = Quantity(MPa, "")
