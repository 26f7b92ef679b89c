# Punzonamento di una piastra. Per gli esiti: calcnotes check punzonamento.yaml
# Per la relazione: calcnotes build punzonamento.yaml
formato: 1
progetto:
  titolo: Titolo dell'opera
  committente: Committente
  progettista: Progettista
normativa: NTC18              # oppure NTC08, EC2, ENV1992, TA
materiali:
  calcestruzzo: C25/30
  acciaio: B450C
esposizione: XC1
elementi:
  - nome: P1
    tipo: punzonamento
    pilastro:                 # circolare: D al posto di c1 e c2
      c1: 40 cm               # lungo z: ortogonale al bordo, parallelo all'eccentricità di M
      c2: 40 cm               # lungo y
      posizione: interno      # oppure bordo, angolo; se arretrato, con distanza_bordo
    piastra:
      h: 30 cm
      dy: 26 cm               # altezze utili delle barre tese
      dz: 24 cm
      armatura_y: Ø16/15      # oppure un'area: 13,4 cm2/m
      armatura_z: Ø16/15
    # aperture: [{y: 80 cm, z: 0 cm, ly: 30 cm, lz: 40 cm}]   # centro, dall'asse del pilastro
    # capitello: {sporgenza: 30 cm, altezza: 20 cm}
    # fondazione: {ly: 240 cm, lz: 240 cm}                    # per un plinto; senza «progetta»
    # armatura: {tipo: pioli, barre: 12Ø10, file: 3, prima_fila: 12 cm, passo: 18 cm}
    progetta: {armatura: pioli}   # in luogo di «armatura»; anche staffe, piegati
    # altrove: {flessione: "Tabulato della piastra", dettagli_armatura: "Tavola S3"}
    sollecitazioni:           # M e Mz: se omessi vale il β approssimato; ai bordi, positivi verso l'interno
      - {nome: SLU 1, V: 700 kN, M: 60 kNm}
