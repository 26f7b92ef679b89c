"""Resistance to torsion, alone and with shear and bending."""
