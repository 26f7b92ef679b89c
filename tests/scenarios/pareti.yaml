# Branches of walls that the examples and the solved cases do not print.
materiali: {calcestruzzo: C25/30, acciaio: B450C}
elementi:
  - nome: Non dissipativa
    tipo: parete
    sezione: {lw: 1.5 m, bw: 20 cm}
    armatura: {copriferro_asse: 4 cm, verticale: Ø12/30, orizzontale: Ø8/20}
    sollecitazioni:
      - {nome: SLV, tipo: sismica, N: 300 kN, M: 300 kNm, V: 90 kN}
      - {nome: SLV, quota: 3 m, N: 100 kN, M: 90 kNm, Mz: 8 kNm, V: 40 kN}
  - nome: Tozza ordinaria
    tipo: parete
    sezione: {lw: 3 m, bw: 20 cm}
    altezza: 2 m
    armatura:
      copriferro_asse: 5 cm
      estremita: {barre: 8Ø20, lunghezza: 40 cm, staffe: Ø8/10}
      verticale: Ø10/25
      orizzontale: Ø10/20
    sollecitazioni: [{N: 300 kN, M: 600 kNm, V: 300 kN, Mz: 4 kNm, Vy: 8 kN, T: 6 kNm}]
    verifiche: [taglio, torsione, dettagli_legature]
  - nome: Tozza poco armata
    tipo: parete
    sezione: {lw: 3 m, bw: 20 cm}
    altezza: 6 m
    armatura: {copriferro_asse: 5 cm, verticale: Ø12/25, orizzontale: Ø8/30}
    sollecitazioni: [{N: 1500 kN, M: 1800 kNm, V: 300 kN}]
    verifiche: [taglio_trazione]
  - nome: Con scarichi
    tipo: parete
    sezione: {lw: 2 m, bw: 20 cm}
    altezza: 9 m
    armatura: {copriferro_asse: 4 cm, verticale: Ø12/30, orizzontale: Ø6/40}
    scarichi: [{nome: Piano, numero: 3, carichi: [{tipo: G1, P: 400 kN}]}]
    casi: [{tipo: E, M: 600 kNm, V: 90 kN}]
    verifiche: [flessione_quote, taglio_trazione]
  - nome: Senza dati
    tipo: parete
    sezione: {lw: 2 m, bw: 25 cm}
    altezza: 9 m
    duttilita: A
    armatura: {copriferro_asse: 4 cm, estremita: 7Ø16, verticale: Ø10/20, orizzontale: Ø10/20}
    sollecitazioni: [{nome: SLV, tipo: sismica, N: 400 kN, M: 900 kNm, V: 60 kN}]
  - nome: Senza barre compresse
    tipo: parete
    sezione: {lw: 2 m, bw: 25 cm}
    altezza: 3.5 m
    duttilita: B
    parametri: {q: 3, armatura_compressa: false}
    armatura: {copriferro_asse: 4 cm, estremita: 4Ø16, verticale: Ø10/30, orizzontale: Ø10/20}
    sollecitazioni: [{nome: SLV, tipo: sismica, N: 400 kN, M: 700 kNm, V: 160 kN}]
    verifiche: [taglio_trazione]
