# Parete in c.a. Per gli esiti: calcnotes check parete.yaml. Per la relazione: calcnotes build parete.yaml
formato: 1
progetto:
  titolo: Titolo dell'opera
  committente: Committente
  progettista: Progettista
normativa: NTC18              # oppure NTC08; con EC2 le sole verifiche non sismiche
materiali:
  calcestruzzo: C28/35
  acciaio: B450C
esposizione: XC1
elementi:
  - nome: W1
    tipo: parete
    sezione: {lw: 4 m, bw: 30 cm}
    altezza: 16 m
    piani: 5
    altezza_piano: 3 m        # altezza libera
    duttilita: B              # A oppure B; senza questa riga la parete è non dissipativa
    parametri: {q: 3, q0: 3, T1: 0.55 s, TC: 0.45 s}   # se V è già amplificato: amplificazione_taglio: 1
    armatura:
      copriferro: 35 mm       # netto; oppure «copriferro_asse», all'asse delle barre verticali
      estremita:              # ciascuna delle due; in breve: «estremita: 10Ø20»
        barre: 10Ø20
        lunghezza: 80 cm
        staffe: {diametro: 8 mm, passo: 10 cm, bracci_y: 5}   # bracci_y: nello spessore
      verticale: Ø12/20       # su ciascuna faccia
      orizzontale: Ø10/15
      legature: 9             # per metro quadrato
    sollecitazioni:           # N > 0 comprime; alla base, se manca «quota»
      - {nome: SLV 1, tipo: sismica, N: 1500 kN, M: 6500 kNm, V: 550 kN}
      - {nome: SLV 1, quota: 3.2 m, N: 1200 kN, M: 4740 kNm, V: 510 kN}
      - {nome: SLV 1, quota: 6.4 m, N: 900 kN, M: 3110 kNm, V: 440 kN}
      - {nome: SLV 1, quota: 9.6 m, N: 600 kN, M: 1700 kNm, V: 340 kN}
      - {nome: SLV 1, quota: 12.8 m, N: 300 kN, M: 610 kNm, V: 190 kN}
