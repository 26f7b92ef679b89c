# Flanges, casting joints, and torques that the truss does not answer for.
materiali: {calcestruzzo: C25/30, acciaio: B450C}
elementi:
  - nome: Ala compressa
    tipo: trave
    sezione: {forma: T, b: 30 cm, h: 50 cm, b_ala: 90 cm, h_ala: 10 cm}
    luce: 5 m
    schema: appoggiata
    armatura: {copriferro_asse: 4 cm, inferiore: 4Ø20, superiore: 2Ø14, staffe: Ø8/15, ala: {superiore: Ø8/15, per_flessione: 150 mm2/m}}
    ripresa: {profondita: 10 cm, superficie: scabra, connettori: Ø10/30, inclinazione: 60°, compressione: 0.1 MPa}
    sollecitazioni: [{M: 180 kNm}, {V: 144 kN}]
    verifiche: [taglio_ala, taglio_ripresa]
  - nome: Ala tesa
    tipo: trave
    sezione: {forma: cassone, b: 80 cm, h: 60 cm, t: 12 cm}
    armatura: {copriferro_asse: 4 cm, inferiore: 4Ø16, superiore: 8Ø16, staffe: Ø10/15, ala: Ø10/15}
    ripresa: {profondita: 12 cm, superficie: liscia, fatica: sì}
    sollecitazioni: [{M: -180 kNm, V: 150 kN, T: 20 kNm}]
    verifiche: [taglio_ala, taglio_ripresa]
  - nome: Non fessurata
    tipo: trave
    normativa: EC2
    sezione: {b: 30 cm, h: 50 cm}
    armatura: {copriferro_asse: 4 cm, inferiore: 4Ø20, staffe: Ø8/15}
    sollecitazioni: [{N: -10 kN, M: 80 kNm, V: 30 kN, Vy: 2 kN, T: 6 kNm}]
    verifiche: [torsione]
  - nome: Passo libero
    tipo: trave
    normativa: EC2
    sezione: {b: 30 cm, h: 50 cm}
    armatura: {copriferro_asse: 4 cm, inferiore: 4Ø20, superiore: 2Ø14, staffe: Ø8/25}
    sollecitazioni: [{M: 80 kNm, V: 30 kN, T: 2 kNm}]
    verifiche: [torsione]
  - nome: Modesta
    tipo: soletta
    sezione: {h: 20 cm}
    armatura: {copriferro_asse: 3 cm, inferiore: Ø12/20}
    sollecitazioni: [{M: 20 kNm, V: 30 kN, T: 1 kNm}]
    verifiche: [torsione, taglio_torsione]
  - nome: Poligono
    tipo: trave
    sezione: {vertici: [[0 m, 0 m], [0.3 m, 0 m], [0.4 m, 0.5 m], [0 m, 0.5 m]]}
    armatura: {copriferro_asse: 4 cm, inferiore: 3Ø20, superiore: 2Ø14, staffe: Ø8/15}
    sollecitazioni: [{M: 20 kNm, V: 100 kN, T: 90 kNm}]
    verifiche: [torsione, taglio_torsione]
  - nome: Decreto
    tipo: trave
    normativa: DM96
    sezione: {b: 30 cm, h: 50 cm}
    armatura: {copriferro_asse: 4 cm, inferiore: 3Ø20, superiore: 2Ø14, staffe: Ø8/15}
    sollecitazioni: [{T: 90 kNm}]
    verifiche: [torsione]
