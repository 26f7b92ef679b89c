from calcnotes.reading.values.fields import Measure
from calcnotes.reading.values.quantities import STRESS
from calcnotes.reading.values.records import Key

PARAMETERS = {
    "sigma_0": Key(
        Measure(STRESS, "not_negative", within=("0 MPa", "0,02 MPa")),
        "Tensione media sotto la quale una sollecitazione è trascurata; 0,005 MPa se omessa.",
    )
}
