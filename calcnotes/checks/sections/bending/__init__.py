"""Resistance to axial force and bending."""
