"""SP 63 6.1.15-6.1.22 and 6.2.11-6.2.15: the diagrams of concrete and bars that are made of straight lines.

Strains and stresses are magnitudes. Tested in tests/materials/test_materials.py.
"""

from xlnlm.text import Text
from xlnlm.working import Flag, Ratio, Stress, clause, where

ELASTIC_LEVEL, HIGHEST_LEVEL = 0.9, 1.1  # of Rs: the two corners of the bars' three lines, 6.2.15

_LINES = "6.1.20, 6.1.21, 6.2.14"


@clause("6.1.15", Text("long-term modulus", "модуль деформаций при длительной нагрузке"))
def Eb_tau(Eb: Stress, phi_b_cr: Ratio) -> Stress:
    return Eb / (1 + phi_b_cr)


@clause(_LINES, Text("slope of this straight piece", "наклон прямого участка"), symbol="E")
def line_slope(eps_1: Ratio, sigma_1: Stress, eps_2: Ratio, sigma_2: Stress) -> Stress:
    return (sigma_2 - sigma_1) / (eps_2 - eps_1)


@clause(_LINES, Text("stress on a straight piece", "напряжение на прямом участке"), symbol="sigma")
def line_stress(eps: Ratio, eps_1: Ratio, sigma_1: Stress, E: Stress) -> Stress:
    return sigma_1 + E * (eps - eps_1)


@clause("6.1.20", Text("stress at the end of the elastic line", "напряжение в конце упругого участка"))
def sigma_b1(R: Stress) -> Stress:
    return 0.6 * R


@clause("6.1.20", Text("end of the elastic line", "конец упругого участка"))
def eps_b1(R: Stress, Eb: Stress) -> Ratio:
    return sigma_b1(R) / Eb


@clause("6.2.11", Text("strain at Rs", "деформация при напряжении Rs"))
def eps_s0(Rs: Stress, Es: Stress, conditional_yield: Flag) -> Ratio:
    return Rs / Es + where(conditional_yield, 0.002, 0.0)


@clause("6.2.15", Text("end of the bars' elastic line", "конец упругого участка диаграммы арматуры"))
def eps_s1(Rs: Stress, Es: Stress) -> Ratio:
    return ELASTIC_LEVEL * Rs / Es


@clause("6.2.15", Text("end of the second line, at 1.1·Rs", "конец второго участка, при 1,1·Rs"), symbol="eps_s")
def eps_s_highest(eps_s0: Ratio, eps_s1: Ratio) -> Ratio:
    """The line passes through (ε_s0, Rs), halfway between its two stresses."""
    return 2 * eps_s0 - eps_s1
