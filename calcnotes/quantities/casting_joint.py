from calcnotes.quantities.shear import Shear
from calcnotes.trace.quantity import Quantity
from calcnotes.trace.units import MPa, degree, mm, mm2_per_m, ratio


class CastingJoint(Shear):
    v_Edi = Quantity(MPa, "Tensione tangenziale sulla superficie di ripresa")
    v_Edi_V = Quantity(MPa, "")
    v_ci = Quantity(MPa, "Contributo della coesione")
    c = Quantity(ratio, "")
    v_n = Quantity(MPa, "Contributo della tensione normale")
    v_s = Quantity(MPa, "Contributo dell'armatura")
    h_i = Quantity(mm, "Profondità della ripresa dal lembo superiore")
    b_i = Quantity(mm, "Larghezza della superficie di ripresa")
    sigma_n = Quantity(MPa, "Tensione normale, positiva se di compressione")
    v_Rdi = Quantity(MPa, "Resistenza allo scorrimento della ripresa")
    a_si = Quantity(mm2_per_m, "Connettori attraverso la ripresa")
    alpha_i = Quantity(degree, "Inclinazione dei connettori")
