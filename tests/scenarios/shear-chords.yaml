# The concrete beside weak ties, short members, and the bars for shear under N, Mz and Vy.
materiali: {calcestruzzo: C25/30, acciaio: B450C}
elementi:
  - nome: compresso
    tipo: pilastro
    sezione: {b: 40 cm, h: 40 cm}
    l0: 80 cm
    armatura: &pilastro {copriferro: 35 mm, inferiore: 3Ø20, superiore: 3Ø20, staffe: Ø8/15}
    verifiche: [taglio]
    sollecitazioni: [{N: 2300 kN, M: 10 kNm, V: 5 kN}]
  - &tirante
    nome: tirante
    tipo: pilastro
    sezione: {b: 40 cm, h: 40 cm}
    armatura: *pilastro
    verifiche: [taglio_longitudinale, taglio_longitudinale_y, taglio_deviato]
    sollecitazioni: [{N: -200 kN, M: 5 kNm, Mz: 2 kNm, V: 60 kN, Vy: 40 kN}]
  - {<<: *tirante, nome: tirante_TA, normativa: TA, verifiche: [taglio_longitudinale]}
  - &trave
    nome: reggistaffe
    tipo: trave
    sezione: {b: 30 cm, h: 50 cm}
    armatura: {copriferro: 35 mm, inferiore: 4Ø16, superiore: 2Ø12, staffe: Ø8/20}
    verifiche: [flessione, taglio_longitudinale]
    sollecitazioni: [{N: 20 kN, M: -1 kNm, V: 120 kN}]
  - nome: poco_tesa
    tipo: soletta
    sezione: {b: 1 m, h: 20 cm}
    armatura: {copriferro: 25 mm, inferiore: Ø12/15}
    verifiche: [taglio]
    sollecitazioni: [{N: -18 kN, M: 10 kNm, V: 20 kN}]
  - <<: *trave
    nome: decreto
    normativa: DM96
    verifiche: [taglio]
    sollecitazioni: [{N: 200 kN, M: 10 kNm, V: 80 kN}]
