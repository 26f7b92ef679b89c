from calcnotes.quantities.bending import Bending
from calcnotes.trace.quantity import Quantity
from calcnotes.trace.units import MPa, kN, kNm, kNm2, mm, ratio


class Column(Bending):
    k_N = Quantity(ratio, "Quota delle eccentricità da pilastro, crescente con la compressione")
    l_0 = Quantity(mm, "")
    l_0y = Quantity(mm, "Lunghezza libera d'inflessione attorno a $y$, nel piano di $M_y$")
    l_0z = Quantity(mm, "Lunghezza libera d'inflessione attorno a $z$, nel piano di $M_z$")
    i = Quantity(mm, "Raggio d'inerzia della sezione di calcestruzzo")
    lambda_ = Quantity(ratio, "Snellezza", key="lambda")
    k_A = Quantity(ratio, "Fattore per la viscosità")
    k_B = Quantity(ratio, "Fattore per l'armatura")
    k_C = Quantity(ratio, "Fattore per l'andamento del momento")
    lambda_lim = Quantity(ratio, "Snellezza limite")
    e_i = Quantity(mm, "Eccentricità per le imperfezioni")
    divisor = Quantity(ratio, "")
    E_cd = Quantity(MPa, "Modulo elastico di progetto")
    K_c = Quantity(ratio, "Fattore per fessurazione e viscosità")
    EI = Quantity(kNm2, "Rigidezza flessionale nominale")
    N_B = Quantity(kN, "Carico critico")
    delta = Quantity(ratio, "Fattore di amplificazione, per momento del primo ordine costante")
    M_e_column = Quantity(kNm, "Momento costante equivalente", key="M_e")
    phi_ef = Quantity(ratio, "")
    lambda_y = Quantity(ratio, "")
    lambda_z = Quantity(ratio, "")
    lambda_lim_y = Quantity(ratio, "")
    lambda_lim_z = Quantity(ratio, "")
