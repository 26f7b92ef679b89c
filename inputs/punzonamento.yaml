formato: 1
progetto:
  titolo: Solaio a piastra e plinto, verifiche a punzonamento
  committente: Committente
  progettista: Progettista
normativa: NTC18
materiali: {calcestruzzo: C30/37, acciaio: B450C}
esposizione: XC1
elementi:
  - nome: P7
    tipo: punzonamento
    descrizione: Pilastro interno accanto a un cavedio, con pioli da progettare.
    pilastro: {c1: 40 cm, c2: 40 cm, posizione: interno}
    piastra: &piastra {h: 30 cm, dy: 26 cm, dz: 24 cm, armatura_y: Ø16/15, armatura_z: Ø16/15}
    aperture: [{y: 110 cm, z: 0 cm, ly: 30 cm, lz: 40 cm}]
    progetta: {armatura: pioli}
    altrove: &solaio {flessione: Tabulato di calcolo del solaio, dettagli_armatura: Tavole delle armature}
    sollecitazioni:
      - {nome: SLU 1, V: 720 kN, M: 45 kNm}
      - {nome: SLU 2, V: 610 kN, M: 70 kNm}
  - nome: P3
    tipo: punzonamento
    descrizione: Pilastro di bordo, senza armatura a punzonamento.
    pilastro: {c1: 30 cm, c2: 50 cm, posizione: bordo}
    piastra: *piastra
    altrove: *solaio
    sollecitazioni: [{nome: SLU 1, V: 280 kN, M: 60 kNm, Mz: 20 kNm}]
  - nome: F7
    tipo: punzonamento
    descrizione: Plinto del pilastro P7.
    esposizione: XC2
    pilastro: {c1: 40 cm, c2: 40 cm}
    piastra: {h: 60 cm, dy: 55 cm, dz: 53 cm, armatura_y: Ø20/20, armatura_z: Ø20/20}
    fondazione: {ly: 280 cm, lz: 280 cm}
    altrove:
      flessione: Tabulato di calcolo delle fondazioni
      taglio: Tabulato di calcolo delle fondazioni
      portanza: Relazione geotecnica
      scorrimento: Relazione geotecnica
    sollecitazioni: [{nome: SLU 1, V: 1800 kN, M: 90 kNm}]
