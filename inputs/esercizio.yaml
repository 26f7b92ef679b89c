formato: 1
progetto:
  titolo: Verifiche di esercizio e di durabilità
  committente: Committente
  progettista: Progettista
  localita: Località
  data: 2026-12-20
normativa: NTC18
materiali:
  calcestruzzo: C32/40
  acciaio: B450C
esposizione: XC4
elementi:
  - nome: T2
    tipo: trave
    descrizione: Trave a T di una pensilina, in ambiente aggressivo.
    sezione: {forma: T, b: 30 cm, h: 60 cm, b_ala: 90 cm, h_ala: 16 cm}
    luce: 8 m
    schema: appoggiata
    parametri: {umidita: 75%}
    armatura:
      copriferro: 45 mm
      inferiore: [4Ø22, 2Ø22]
      superiore: 4Ø14
      staffe: Ø8/15
      ala: Ø8/20
      ancoraggio: 75 cm
      sovrapposizione: 115 cm
    sollecitazioni:
      - {nome: SLU, M: 330 kNm, V: 165 kN}
      - {nome: Rara, tipo: rara, M: 235 kNm}
      - {nome: Frequente, tipo: frequente, M: 190 kNm}
      - {nome: Quasi permanente, tipo: quasi_permanente, M: 175 kNm}
  - nome: P2
    tipo: pilastro
    descrizione: Pilastro d'angolo della pensilina, in pressoflessione deviata.
    sezione: {b: 40 cm, h: 50 cm}
    l0: 3,5 m
    armatura:
      copriferro: 45 mm
      inferiore: 3Ø20
      superiore: 3Ø20
      laterale: 1Ø20
      staffe: Ø8/15
    sollecitazioni:
      - {nome: SLU, N: 560 kN, M: 125 kNm, Mz: 50 kNm}
      - {nome: Rara, tipo: rara, N: 400 kN, M: 90 kNm, Mz: 35 kNm}
      - {nome: Frequente, tipo: frequente, N: 350 kN, M: 72 kNm, Mz: 24 kNm}
      - {nome: Quasi permanente, tipo: quasi_permanente, N: 330 kN, M: 65 kNm}
