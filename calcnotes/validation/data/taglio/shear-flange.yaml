normativa: EC2
annesso: raccomandato
materiali: {calcestruzzo: {fck: 20 MPa}, acciaio: {fyk: 500 MPa}}
elementi:
  - nome: T1
    tipo: trave
    sezione: {forma: T, b: 400 mm, h: 750 mm, b_ala: 1750 mm, h_ala: 150 mm}
    armatura: {copriferro_asse: 70 mm, inferiore: 7000 mm2, ala: Ø10/15}
    parametri: {z: 657.56 mm}  # 0.967 d
    sollecitazioni: [{nome: SLU, M: 368.1 kNm, V: 697.5 kN}]  # the mean shear of the first metre
    verifiche: [taglio_ala]
