from calcnotes.quantities.bending import Bending
from calcnotes.trace.quantity import Quantity
from calcnotes.trace.units import MPa, kNm, m_per_root_kN, mm, mm2, ratio


class Design(Bending):
    mu = Quantity(ratio, "Momento adimensionale")
    xi_max = Quantity(ratio, "")
    u = Quantity(ratio, "")
    r = Quantity(m_per_root_kN, "Coefficiente di progetto per armatura semplice")
    A_prime_s_nec = Quantity(mm2, "Armatura compressa necessaria", key="A'_s_nec")
    xi_design = Quantity(
        ratio, "Asse neutro relativo, per una rottura duttile con l'acciaio al 10‰", key="xi"
    )
    s_prime = Quantity(ratio, "Tasso di lavoro dell'armatura compressa", key="s'")
    zeta = Quantity(ratio, "Braccio della coppia interna, in rapporto a $d$")
    r_prime = Quantity(m_per_root_kN, "Coefficiente di progetto per armatura doppia", key="r'")
    r_s = Quantity(m_per_root_kN, "Coefficiente minimo, per contenere l'armatura tesa")
    d_nec = Quantity(mm, "Altezza utile necessaria")
    mu_lim = Quantity(ratio, "Momento adimensionale oltre il quale serve armatura compressa")
    omega = Quantity(ratio, "Rapporto meccanico d'armatura, dall'equilibrio alla rotazione")
    sigma_prime_s = Quantity(MPa, "Tensione nell'armatura compressa", key="sigma'_s")
    A_s_stima = Quantity(mm2, "Stima dell'armatura su ciascun lembo")
    A_c_nec = Quantity(mm2, "Area di calcestruzzo necessaria")
    A_s_N = Quantity(mm2, "Stima dell'armatura totale, cui si affida il 20% dello sforzo normale")
    M_Ed_rid = Quantity(kNm, "Momento affidato alle armature")
