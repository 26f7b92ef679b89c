# Members that are not columns under N and Mz: eccentricities, slenderness and deflection.
materiali: {calcestruzzo: C25/30, acciaio: B450C}
esposizione: XC1
elementi:
  - &trave
    nome: compressa
    tipo: trave
    sezione: {b: 30 cm, h: 50 cm}
    luce: 5 m
    schema: appoggiata
    armatura: {copriferro: 35 mm, inferiore: 4Ø20, superiore: 2Ø14, staffe: Ø8/15}
    sollecitazioni:
      - {N: 160 kN, M: 120 kNm, V: 90 kN}
      - {tipo: quasi_permanente, N: 100 kN, M: 60 kNm}
  - <<: *trave
    nome: tesa
    sollecitazioni: [{tipo: quasi_permanente, N: -100 kN, M: 60 kNm, Mz: 2 kNm}]
  - <<: *trave
    nome: mensola_tesa
    luce: 2 m
    schema: mensola
    sollecitazioni: [{tipo: quasi_permanente, N: -30 kN, M: -30 kNm}]
  - <<: *trave
    nome: per_snellezza
    parametri: {metodo_freccia: snellezza}
    sollecitazioni:
      - {N: -20 kN, M: 120 kNm, Mz: 2 kNm}
      - {tipo: quasi_permanente, N: -10 kN, M: 60 kNm}
  - nome: parete
    tipo: parete
    normativa: EC2
    sezione: {lw: 2 m, bw: 20 cm}
    altezza_piano: 3 m
    armatura: {copriferro: 35 mm, estremita: 4Ø12, verticale: Ø12/20, orizzontale: Ø8/20}
    sollecitazioni: [{N: 1200 kN, M: 400 kNm, V: 100 kN}]
