titolo: Taglio su una ripresa di getto, compressa o tesa
fonte: Calcolo a mano, con dati adattati dai test della formula 6.25 della libreria Blueprints (Blueprints-org/blueprints)
nota: La fonte usa connettori a 30°, che la norma non ammette, e una resistenza a trazione di 2 MPa; qui sono 45° e 1,7712 MPa, perciò i suoi risultati non sono confrontabili. L'armatura dà 0,005 × 500 × (0,6 + 1) × 0,70711 = 2,8284 MPa. Con compressione si sommano 0,5 × 1,7712 e 0,6; con trazione si toglie 0,6 e la coesione non conta.
attesi:
  Compressa/taglio_ripresa.v_Edi: {atteso: 1.6103 MPa}
  Compressa/taglio_ripresa.v_Rdi: {atteso: 4.3140 MPa}
  Tesa/taglio_ripresa.v_Rdi: {atteso: 2.2284 MPa}
