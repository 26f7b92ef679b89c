titolo: Taglio tra anima e ala, trave a T di 10 m
fonte: SOFiSTiK, benchmark 10, come riportato nei test del programma XC (xcfem/xc, test_EC2_shear_between_web_and_flanges_01)
nota: La fonte calcola il primo metro di una trave appoggiata con 155 kN/m, dove il taglio medio è 697,5 kN. L'armatura necessaria non è nella fonte ed è ricalcolata a mano, 2,7276 × 150/(434,78 × 2) = 0,4705 mm²/mm.
attesi:
  taglio_ala.v_Ed: {atteso: 2.7276 MPa, stampato: 2.72 MPa}
  taglio_ala.v_Rd_c: {atteso: 0.41261 MPa}
  taglio_ala.cot_theta_f: {atteso: 2}
  taglio_ala.a_sf_req: {atteso: 470.51 mm²/m}
