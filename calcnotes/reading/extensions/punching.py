from calcnotes.model.punching import PunchingMember, RowsRequest
from calcnotes.reading.elements.punching import DEVICE
from calcnotes.reading.extending import one_key
from calcnotes.reading.values.bars import BarDiameter
from calcnotes.reading.values.fields import Number
from calcnotes.reading.values.quantities import LENGTH
from calcnotes.reading.values.records import Converted, Entries, Key, Record, ShortOrLong

_REQUEST = ShortOrLong(
    Converted(DEVICE, RowsRequest),
    Record(
        {
            "tipo": Key(DEVICE, "Tipo di armatura: «pioli», «staffe» o «piegati».", required=True),
            "diametro": Key(
                BarDiameter(LENGTH, within=("6 mm", "32 mm")),
                "Diametro da usare; scelto dal programma se omesso.",
            ),
        },
        lambda entries: RowsRequest(entries["tipo"], entries.get("diametro")),
    ),
)


def _request(entries: Entries, member: PunchingMember) -> object:
    if member.rows:
        entries.refuse(
            "armatura",
            "L'armatura a punzonamento è già indicata.",
            "Togliere una delle due chiavi.",
        )
    return entries["armatura"]


EXTENSIONS = (
    one_key(
        ("punzonamento",),
        "armatura",
        _REQUEST,
        "Armatura a punzonamento: «pioli», «staffe» o «piegati».",
        _request,
        under="progetta",
    ),
)
PARAMETERS = {
    "beta": Key(
        Number(1, 10),
        "Punzonamento: coefficiente di eccentricità; se omesso, dai momenti o dalla posizione.",
    ),
    "c_max": Key(Number(0.1, 0.5), "Punzonamento: c di v_Rd,max = c ν f_cd; 0,4 se omesso."),
    "k_max": Key(Number(1, 3), "Punzonamento: massimo di v_Rd,cs / v_Rd,c; 1,5 se omesso."),
    "k_out": Key(Number(0.5, 2), "Punzonamento: dall'ultima fila a u_out, in d; 1,5 se omesso."),
}
