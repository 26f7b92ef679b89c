from calcnotes.quantities.common import Common
from calcnotes.trace.quantity import Quantity
from calcnotes.trace.units import MPa, degree, kN, kNm, mm, mm2, per_m, permille, ratio


class Bending(Common):
    N_Rd = Quantity(kN, "Sforzo normale resistente, a eccentricità costante")
    N_Rd_rid = Quantity(
        kN, "Per confronto: valore semplificato che comprende l'eccentricità minima"
    )
    sigma_c_max = Quantity(MPa, "")
    M_Rd_min = Quantity(kNm, "")
    f_cb_rid = Quantity(MPa, "")
    N_c = Quantity(kN, "Risultante delle compressioni nel calcestruzzo")
    d_c = Quantity(mm, "Profondità della risultante")
    y_c = Quantity(mm, "Ascissa della risultante")
    z_c = Quantity(mm, "Ordinata della risultante")
    varphi_yd = Quantity(per_m, "Curvatura convenzionale di prima plasticizzazione")
    mu_varphi = Quantity(ratio, "Fattore di duttilità in curvatura")
    M_R = Quantity(kNm, "")
    M_u = Quantity(kNm, "")
    M_prime_yd = Quantity(kNm, "", key="M'_yd")
    varphi_prime_yd = Quantity(per_m, "", key="varphi'_yd")
    M_max = Quantity(kNm, "Momento massimo della curva")
    varphi_u = Quantity(per_m, "")
    varphi_85 = Quantity(per_m, "")
    eps_s = Quantity(permille, "Deformazione delle barre")
    N_s = Quantity(kN, "Forza nelle barre")
    beta = Quantity(ratio, "Coefficiente di riempimento del diagramma delle tensioni")
    kappa = Quantity(ratio, "Coefficiente di posizione della risultante")
    xi = Quantity(ratio, "Frazione dell'altezza che segue il tratto parabolico")
    nu_N = Quantity(ratio, "Sforzo normale adimensionale")
    alpha_M = Quantity(
        ratio, "Esponente di interazione: interpolato tra 1; 1,5; 2 per $nu_N$ = 0,1; 0,7; 1"
    )
    M_Rd_y0 = Quantity(kNm, "")
    S = Quantity(ratio, "Somma di interazione")
    M_Rd_z0 = Quantity(kNm, "")
    m_z = Quantity(ratio, "Quota di $M_Rd_z0$ che la formula lascia disponibile")
    A_s_tot = Quantity(mm2, "Armatura longitudinale totale")
    M_e = Quantity(kNm, "Momento associato")
    M_lim = Quantity(kNm, "")
    eps_c = Quantity(permille, "")
    M_s = Quantity(kNm, "Momento rispetto all'armatura tesa")
    theta_n = Quantity(degree, "")
    C = Quantity(kN, "")
    Z = Quantity(kN, "")
