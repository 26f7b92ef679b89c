"""The designer's choices on stresses and cracks in service."""

from calcnotes.reading.parts.reinforcement import DIAMETER
from calcnotes.reading.values.fields import Flag, Measure, Number, OneOf
from calcnotes.reading.values.quantities import LENGTH, STRESS
from calcnotes.reading.values.records import Key

PARAMETERS = {
    "n": Key(Number(3, 40), "Coefficiente di omogeneizzazione delle tensioni; 15 se omesso."),
    "alpha_e": Key(Number(3, 40), "Rapporto tra i moduli a breve termine; E_s/E_cm se omesso."),
    "f_ct": Key(
        Measure(STRESS, "not_negative", within=("0 MPa", "10 MPa")),
        "Trazione alla quale si forma la prima fessura; con 0 la sezione è sempre fessurata.",
    ),
    "k_t": Key(Number(0, 0.6), "Coefficiente di durata del carico; 0,4 se omesso."),
    "w_lim": Key(Measure(LENGTH, within=("0,01 mm", "1 mm")), "Apertura limite delle fessure."),
    "phi_eq": Key(DIAMETER, "Diametro delle barre tese, quando ne è data solo l'area."),
    "metodo_fessure": Key(
        OneOf.named("diretto", "tabelle"),
        "Calcolo dell'apertura («diretto», se omesso) o controllo di diametro e interasse.",
    ),
    "fessure_presso_barre": Key(
        Flag(),
        "Barre rade: con «no» conta solo la distanza tra le fessure lontano da esse; "
        "«sì» se omesso.",
    ),
}
