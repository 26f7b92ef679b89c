materiali: {calcestruzzo: C30/37, acciaio: B450C}
elementi:
  - nome: Capitello al bordo
    tipo: punzonamento
    pilastro: {c1: 40 cm, c2: 50 cm, posizione: bordo, distanza_bordo: 20 cm}
    piastra: &piastra {h: 26 cm, dy: 22 cm, dz: 20 cm, armatura_y: Ø16/15, armatura_z: Ø16/15}
    capitello: {sporgenza: 70 cm, altezza: 12 cm}
    sollecitazioni: [{V: 400 kN, M: 50 kNm, Mz: 30 kNm}]
  - nome: Angolo con fori
    tipo: punzonamento
    pilastro: {D: 40 cm, posizione: angolo, distanza_bordo: 15 cm, distanza_bordo_y: 30 cm}
    piastra: *piastra
    aperture: [{y: 70 cm, z: 70 cm, D: 20 cm}]
    progetta: {armatura: staffe}
    sollecitazioni: [{V: 130 kN, M: -5 kNm, Mz: 8 kNm}]
  - nome: Capitello piccolo
    tipo: punzonamento
    pilastro: {c1: 30 cm, c2: 50 cm}
    piastra: *piastra
    capitello: {sporgenza: 20 cm, altezza: 20 cm}
    progetta: {armatura: piegati}
    sollecitazioni: [{V: -800 kN, M: 40 kNm, Mz: 20 kNm}]
  - nome: Platea
    tipo: punzonamento
    pilastro: {D: 50 cm}
    piastra: {h: 60 cm, dy: 54 cm, dz: 52 cm, armatura_y: Ø20/20, armatura_z: Ø20/20}
    fondazione: {pressione: 90 kN/m2}
    sollecitazioni: [{V: 1500 kN, M: 60 kNm, Mz: 40 kNm}]
  - nome: Plinto ENV
    tipo: punzonamento
    normativa: ENV1992
    materiali: &vecchi {calcestruzzo: {Rck: 30 MPa}, acciaio: FeB44k}
    pilastro: {c1: 40 cm, c2: 40 cm}
    piastra: {h: 50 cm, dy: 45 cm, dz: 43 cm, armatura_y: Ø20/12, armatura_z: Ø20/12}
    fondazione: {ly: 250 cm, lz: 250 cm}
    sollecitazioni: [{V: 1200 kN, M: 60 kNm}]
  - nome: Bordo TA
    tipo: punzonamento
    normativa: TA
    materiali: *vecchi
    pilastro: {c1: 40 cm, c2: 40 cm, posizione: bordo}
    piastra: *piastra
    progetta: {armatura: piegati}
    sollecitazioni: [{V: 180 kN, M: 20 kNm}]
  - nome: Plinto parzializzato
    tipo: punzonamento
    normativa: EC2
    esposizione: XC2
    pilastro: {c1: 40 cm, c2: 40 cm}
    piastra: {h: 50 cm, dy: 45 cm, dz: 43 cm, armatura_y: Ø20/12, armatura_z: Ø20/12}
    fondazione: {ly: 250 cm, lz: 250 cm}
    armatura: {tipo: staffe, barre: 2Ø10, file: 2, prima_fila: 15 cm, passo: 20 cm}
    sollecitazioni: [{V: 500 kN, M: 220 kNm, Mz: -60 kNm}]
  - nome: Solo momento
    tipo: punzonamento
    pilastro: {c1: 40 cm, c2: 40 cm}
    piastra: *piastra
    sollecitazioni: [{V: 0 kN, M: 600 kNm}]
  - nome: Bordo ENV
    tipo: punzonamento
    normativa: ENV1992
    materiali: *vecchi
    pilastro: {c1: 40 cm, c2: 40 cm, posizione: bordo}
    piastra: *piastra
    sollecitazioni: [{V: 180 kN, M: 20 kNm, Mz: 10 kNm}]
  - nome: Plinto armato
    tipo: punzonamento
    pilastro: {c1: 60 cm, c2: 60 cm}
    piastra: {h: 60 cm, dy: 55 cm, dz: 55 cm, armatura_y: 18 cm2/m, armatura_z: 18 cm2/m}
    fondazione: {ly: 380 cm, lz: 380 cm}
    armatura: {tipo: piegati, barre: 4Ø20, file: 2, prima_fila: 17 cm, passo: 27 cm}
    sollecitazioni: [{V: 3000 kN}]
