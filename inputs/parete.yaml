formato: 1
progetto:
  titolo: Pareti di un edificio in zona sismica
  committente: Committente
  progettista: Progettista
normativa: NTC18
materiali: {calcestruzzo: C28/35, acciaio: B450C}
esposizione: XC1
elementi:
  - nome: W1
    tipo: parete
    descrizione: Parete snella di un edificio di sei piani, con le sollecitazioni piano per piano.
    sezione: {lw: 3 m, bw: 30 cm}
    altezza: 19.2 m
    piani: 6
    altezza_piano: 2.9 m
    struttura: a_pareti
    duttilita: B
    parametri: {q: 3, q0: 3, T1: 0.6 s, TC: 0.45 s}
    armatura:
      copriferro: 35 mm
      estremita:
        barre: 10Ø20
        lunghezza: 65 cm
        barre_per_testata: 3
        staffe: {diametro: 8 mm, passo: 10 cm, bracci: 3, bracci_y: 4}
      verticale: Ø12/25
      orizzontale: Ø12/25
      legature: 10
    sollecitazioni:
      - {nome: SLV, tipo: sismica, N: 1500 kN, M: 4600 kNm, V: 360 kN}
      - {nome: SLV, quota: 3.2 m, N: 1250 kN, M: 3450 kNm, V: 340 kN}
      - {nome: SLV, quota: 6.4 m, N: 1000 kN, M: 2360 kNm, V: 295 kN}
      - {nome: SLV, quota: 9.6 m, N: 750 kN, M: 1420 kNm, V: 230 kN}
      - {nome: SLV, quota: 12.8 m, N: 500 kN, M: 680 kNm, V: 145 kN}
      - {nome: SLV, quota: 16 m, N: 250 kN, M: 210 kNm, V: 65 kN}
  - nome: W2
    tipo: parete
    descrizione: Parete tozza di un corpo di due piani, con barre inclinate alla base.
    sezione: {lw: 4 m, bw: 30 cm}
    altezza: 6.4 m
    piani: 2
    altezza_piano: 2.9 m
    duttilita: B
    parametri: {q: 2.6, q0: 3, T1: 0.2 s, TC: 0.45 s}
    armatura:
      copriferro: 35 mm
      estremita:
        barre: 10Ø18
        lunghezza: 80 cm
        staffe: {diametro: 8 mm, passo: 10 cm, bracci_y: 5}
      verticale: Ø12/18
      orizzontale: Ø12/15
      legature: 10
      inclinate: {barre: 8Ø22, inclinazione: 45°, distanza: 1 m}
    sollecitazioni:
      - {nome: SLV, tipo: sismica, N: 700 kN, M: 4000 kNm, V: 700 kN}
      - {nome: SLV, quota: 3.2 m, N: 350 kN, M: 1660 kNm, V: 450 kN}
