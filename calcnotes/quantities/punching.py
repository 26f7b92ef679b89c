from calcnotes.quantities.common import Common
from calcnotes.trace.quantity import Quantity
from calcnotes.trace.units import MPa, degree, kN, kN_per_m2, kNm, mm, mm2, mm2_per_m, ratio

_SHARE = "Quota del momento trasmessa per taglio"


class Punching(Common):
    # Head and footing
    l_H = Quantity(mm, "Sporgenza del capitello")
    h_H = Quantity(mm, "Altezza del capitello sotto la piastra")
    d_H = Quantity(mm, "Altezza utile nel capitello")
    D_H = Quantity(mm, "Diametro del capitello")
    D_eq = Quantity(mm, "Diametro equivalente del capitello: $r_cont$ = 2$d$ + $D_eq$/2")
    c_eq = Quantity(mm, "Lato del quadrato di uguale perimetro, per le regole ai bordi")
    c_mag = Quantity(mm, "Copriferro minimo per un getto su magrone")
    p = Quantity(kN_per_m2, "Pressione del terreno messa in conto")
    eta_e = Quantity(ratio, "Eccentricità, in rapporto a quella del nocciolo")
    G_p = Quantity(kN, "Peso del plinto")
    gamma_G = Quantity(ratio, "Coefficiente del peso favorevole")
    N_b = Quantity(kN, "Forza verticale sul piano di posa")
    M_stab = Quantity(kNm, "Momento che porta la risultante sul bordo")

    # Perimeters
    L_D = Quantity(mm, "Diametro dell'area caricata")
    u_0 = Quantity(mm, "Perimetro dell'area caricata")
    a_1 = Quantity(mm, "Distanza del perimetro di verifica dall'area caricata")
    u_1 = Quantity(mm, "Perimetro di verifica")
    u_star_1 = Quantity(mm, "Perimetro ridotto", key="u*_1")
    Delta = Quantity(mm, "Tratti inefficaci, compresi tra le tangenti alle aperture", key="Delta_")
    Delta_u_1 = Delta.indexed("u_1")
    a = Quantity(mm, "Distanza del perimetro critico")
    u = Quantity(mm, "Perimetro critico")
    A_cont = Quantity(mm2, "Area racchiusa dal perimetro")
    k_out = Quantity(ratio, "Distanza del perimetro esterno dall'ultima fila, in altezze utili")
    eta_s = Quantity(ratio, "Quota efficace del perimetro, con bracci distanti più di 2$d$")
    k_out_ef = Quantity(ratio, "Valore ridotto di $k_out$")
    a_out = Quantity(mm, "Distanza del perimetro esterno")
    u_est = Quantity(mm, "Perimetro esterno")
    u_out_ef = Quantity(mm, "Perimetro esterno efficace")
    u_out = Quantity(mm, "Perimetro su cui l'armatura non è più necessaria")

    # Demand
    V_Ed_punching = Quantity(kN, "Forza di punzonamento", key="V_Ed")
    V_Ed_red = Quantity(kN, "Forza ridotta della reazione del terreno")
    e = Quantity(mm, "Eccentricità risultante")
    W = Quantity(mm2, "Modulo del perimetro")
    k_M = Quantity(ratio, _SHARE)
    k_yz = Quantity(ratio, f"{_SHARE}, pesata sulle due eccentricità")
    beta = Quantity(ratio, "Coefficiente di eccentricità")
    beta_0 = Quantity(ratio, "Valore in assenza di momenti")
    beta_M = Quantity(ratio, "Coefficiente di eccentricità ricavato dai momenti")
    beta_G = Quantity(ratio, "Coefficiente di eccentricità, dall'espressione generale")
    beta_yz = Quantity(ratio, "Coefficiente per le due eccentricità insieme")
    d_v = Quantity(mm, "Altezza su cui si ripartisce la tensione tangenziale")
    v_Ed = Quantity(MPa, "Tensione tangenziale di punzonamento")

    # Resistance
    sigma_cp = Quantity(MPa, "Tensione media nel piano, limitata come per il taglio")
    v_Rd = Quantity(MPa, "Resistenza a punzonamento")
    v_Rd_c = Quantity(MPa, "Resistenza senza armatura a punzonamento")
    v_Rd_a = Quantity(MPa, "Resistenza senza armatura, a distanza $a$")
    f_ywd_ef = Quantity(MPa, "Resistenza efficace dell'armatura")
    v_Rd_cs = Quantity(MPa, "Resistenza con l'armatura a punzonamento")
    k_max = Quantity(ratio, "Massimo incremento di resistenza dato dall'armatura")
    v_Rd_lim = Quantity(MPa, "Massima resistenza ottenibile con l'armatura")
    nu = Quantity(ratio, "Riduzione della resistenza del calcestruzzo fessurato", key="nu_")
    c_max = Quantity(ratio, "Coefficiente di $v_Rd_max$")
    v_Rd_max = Quantity(MPa, "Massima tensione di punzonamento")

    # Rows of reinforcement
    n_s = Quantity(ratio, "Bracci per fila, equidistanti sul suo sviluppo efficace")
    n_r = Quantity(ratio, "Numero di file")
    n_1 = Quantity(ratio, "File che attraversano la superficie di rottura")
    n_ef = Quantity(ratio, "File efficaci: 1,5 $d$/$s_r$, ma non più di quelle presenti")
    s_0 = Quantity(mm, "Distanza della prima fila dall'area caricata")
    s_r = Quantity(mm, "Passo radiale")
    s_side = Quantity(mm, "Distanza laterale dei piegati dall'area caricata", key="s_l")
    alpha_punching = Quantity(degree, "Inclinazione sul piano della piastra", key="alpha")
    a_row = Quantity(mm, "Distanza di una fila dall'area caricata", key="a_s_")
    u_row = Quantity(mm, "Sviluppo di una fila", key="u_s_")
    s_row = Quantity(mm, "Passo tangenziale in una fila", key="s_t_")
    A_sw_1 = Quantity(mm2, "Area di un braccio")
    A_sw_punching = Quantity(mm2, "Area di una fila", key="A_sw")
    A_sw_req = Quantity(mm2, "Area necessaria in ogni fila")
    A_sw_min = Quantity(mm2, "Area minima di un braccio")
    h_min = Quantity(mm, "Spessore minimo con armatura a taglio")
    n_r_min = Quantity(ratio, "Numero minimo di file")
    alpha_min = Quantity(degree, "Inclinazione minima")
    s_0_min = Quantity(mm, "Distanza minima della prima fila")
    s_0_max = Quantity(mm, "Distanza massima della prima fila")
    s_r_max = Quantity(mm, "Passo radiale massimo")
    s_t_max = Quantity(mm, "Passo massimo entro $u_1$")
    s_t_max_est = Quantity(mm, "Passo massimo oltre $u_1$")
    s_side_max = Quantity(mm, "Distanza massima dall'area caricata", key="s_l_max")


class Axis:
    """A direction in plan, with the quantities that each of the two has."""

    def __init__(self, index: int) -> None:
        name, other, side = "yz"[index], "zy"[index], "21"[index]
        self.index, self.name, along = index, name, f"lungo {name}"
        self.c = Quantity(mm, f"Lato del pilastro {along}", key=f"c_{side}")
        self.g = Quantity(mm, f"Distanza dal bordo libero, {along}", key=f"g_{name}")
        self.l = Quantity(mm, f"Lato del capitello {along}", key=f"l_{side}")
        self.g_H = Quantity(mm, "Distanza del capitello dal bordo", key=f"g_H_{name}")
        self.L = Quantity(mm, f"Lato dell'area caricata {along}", key=f"L_{name}")
        self.G = Quantity(mm, f"Distanza dell'area caricata dal bordo, {along}", key=f"G_{name}")
        self.B = Quantity(mm, f"Lato del plinto {along}", key=f"B_{name}")
        self.d = Quantity(mm, f"Altezza utile delle barre {along}", key=f"d_{name}")
        self.a_s = Quantity(mm2_per_m, f"Armatura tesa {along}", key=f"a_s{name}")
        self.rho_l = Quantity(ratio, f"Rapporto di armatura tesa {along}", key=f"rho_l{name}")
        self.sigma_c = Quantity(
            MPa, f"Tensione {along}, positiva se comprime", key=f"sigma_c{name}"
        )
        self.M = Quantity(kNm, f"Momento trasmesso, attorno a {other}", key=f"M_Ed_{other}")
        self.e = Quantity(mm, f"Eccentricità {along}", key=f"e_{name}")
        self.centroid = Quantity(mm, "Baricentro del perimetro efficace", key=f"{name}_G")
        self.e_G = Quantity(mm, "Eccentricità dal baricentro del perimetro", key=f"e_G_{name}")
        self.r = Quantity(ratio, "Rapporto tra i lati, per la quota del momento", key=f"r_{name}")
        self.k = Quantity(ratio, _SHARE, key=f"k_{name}")
        self.W = Quantity(mm2, f"Modulo del perimetro, per l'eccentricità {along}", key=f"W_{name}")
        self.b = Quantity(mm, "Dimensione del perimetro di verifica", key=f"b_{name}")
        self.beta = Quantity(ratio, f"Coefficiente per la sola $e_{name}$", key=f"beta_{name}")

    @property
    def across(self) -> "Axis":
        return AXES[1 - self.index]


AXES = y, z = Axis(0), Axis(1)
