"""Records to test with: Vasiliev's two cylinders (his tables 15 and 16), and specimens made from a known curve."""

import numpy as np

KGF = 9.80665
GAUGES = [1, 2, 3, 4]


def _record(text):
    rows = [[float(word) if word[0].isdigit() else word for word in line.split()] for line in text.split(";")]
    return [["N(кг)"], *([row[0]] for row in rows)], [GAUGES, *((row[1:] + [None] * 4)[:4] for row in rows)]


CYLINDER_1 = _record(
    """0 0 0 0 0; 5000 0.02 0.02 0.02 0.02; 10000 0.025 0.03 0.04 0.035; 15000 0.03 0.04 0.05 0.04;
    20000 0.04 0.049 0.075 0.06; 25000 0.05 0.06 0.09 0.07; 30000 0.06 0.08 0.1 0.083; 35000 0.06 0.095 0.12 0.095;
    40000 0.07 0.093 0.135 0.15; 45000 0.15 0.14 0.22 0.31; 50000 0.95 0.62 0.19 0.5; 55700 0.8 0.5 0.28 0.7"""
)
CYLINDER_2 = _record(
    """0 0 0 0 0; 5000 0.02 0.005 0 0.01; 10000 0.025 0 0.01 0.05; 15000 0.031 0.01 0.015 0.09;
    20000 0.035 0.04 0.04 0.11; 25000 0.036 0.06 0.06 0.18; 30000 0.04 0.1 0.09 0.2; 35000 0.046 0.15 0.1 0.3;
    40000 0.07 0.25 0.14 0.38; 45000 0.66 0.62 0.19 0.55; 50000 0.8 0.5 0.28 0.7; 56600 Разрушение"""
)


def sargin_strain(level, peak, k, falling=False):
    """The root of σ/R = (kη − η²)/(1 + (k − 2)η), as a strain."""
    half = (k - level * (k - 2)) / 2
    return peak * (half + (1 if falling else -1) * np.sqrt(max(half * half - level, 0.0)))


class Made:
    """A 150×150 prism with a 300 mm base, loaded in tenths of its strength, then down to 0.9 and 0.8 of it."""

    def __init__(self, R=30.0, peak=0.002, k=2.2, area=22500.0, rising=10):
        self.R, self.peak, self.k = R, peak, k
        levels = [(i / rising, False) for i in range(rising + 1)] + [(0.9, True), (0.8, True)]
        self.strains = [sargin_strain(level, peak, k, falling) for level, falling in levels]
        self.stresses = [R * level for level, _ in levels]
        self.E = 0.3 * R / sargin_strain(0.3, peak, k)
        self.loads = [[sigma * area / 1000] for sigma in self.stresses]

    def readings(self, gains=(1, 1, 1, 1), zeros=(0, 0, 0, 0), noise=0.0, rng=None):
        table = np.outer(self.strains, gains) * 300 + zeros
        return (table + (rng.uniform(-noise, noise, table.shape) if noise else 0)).tolist()


def remarks(table, kind="warning"):
    assert isinstance(table, list), table
    return [row[3] for row in table if row[0] == kind]


def said(table, *words, kind="warning"):
    return any(all(word in text for word in words) for text in remarks(table, kind))
