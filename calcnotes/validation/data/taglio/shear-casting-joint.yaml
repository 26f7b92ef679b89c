normativa: EC2
materiali: {calcestruzzo: {fck: 45 MPa}, acciaio: {fyk: 575 MPa}}  # fyd = 500 MPa
parametri: {alpha_cc: 1, nu: 0.9}  # fcd = 30 MPa
elementi:
  - nome: Compressa
    tipo: trave
    sezione: &sezione {b: 300 mm, h: 500 mm}
    armatura: &armatura {copriferro_asse: 40 mm, inferiore: 4Ø20}
    ripresa: {profondita: 100 mm, superficie: liscia, c: 0.5, connettori: 1500 mm2/m, inclinazione: 45°, compressione: 1 MPa}
    sollecitazioni: &forze [{nome: SLU, M: 100 kNm, V: 200 kN}]
    verifiche: [taglio_ripresa]
  - nome: Tesa
    tipo: trave
    sezione: *sezione
    armatura: *armatura
    ripresa: {profondita: 100 mm, superficie: liscia, c: 0.5, connettori: 1500 mm2/m, inclinazione: 45°, compressione: -1 MPa}
    sollecitazioni: *forze
    verifiche: [taglio_ripresa]
