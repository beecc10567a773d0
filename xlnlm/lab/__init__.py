"""Specimen tests: from loads and gauge readings to a curve, a fitted diagram and a class. N, mm and MPa."""
