"""SP 63 8.2.4-8.2.18: when normal cracks form, and how wide they are. N is positive in compression.

Tested in tests/checks/service/test_crack_width.py, tests/checks/service/test_steps.py and
tests/checks/prestress/test_service.py.
"""

from xlnlm.text import Text
from xlnlm.working import (
    FROM_MEMORY,
    ONE_SOURCE,
    Area,
    Flag,
    Force,
    Inertia,
    Length,
    Modulus,
    Moment,
    Ratio,
    Stress,
    clause,
    maximum,
    minimum,
    nonzero,
    where,
)  # fmt: skip

PHI_LONG = 1.4  # φ1 under a long-term load, 8.2.15
PLASTIC_FACTOR = 1.3  # γ of a rectangle, or a tee with its flange compressed, 8.2.11
LEAST_PSI = 0.2  # ψ_s at M_crc; it also serves a long-term part that is smaller than that
PLAIN_BARS = ("A240",)
SENSITIVE_BARS = ("A800", "A1000")
FINE_WIRE, THICK_STRAND = ("Bp1500", "Bp1600"), 12  # mm: a thinner strand has the limits of fine wire

_PSI = Text("mean strain of the bars over that at a crack", "учёт работы растянутого бетона между трещинами")


@clause(
    "8.2.6",
    Text("greatest width that keeps the bars safe", "предельная ширина раскрытия из условия сохранности арматуры"),
    standing=ONE_SOURCE,
)
def a_ult(long_term: Flag, sensitive: Flag) -> Length:
    return where(sensitive, where(long_term, 0.2, 0.3), where(long_term, 0.3, 0.4))


@clause("8.2.6", a_ult.meaning, symbol="a_ult", standing=FROM_MEMORY)
def a_ult_fine(long_term: Flag) -> Length:
    """For fine wire and thin strands."""
    return where(long_term, 0.1, 0.2)


@clause("8.2.7", Text("long-term width, a1", "продолжительное раскрытие, a1"), symbol="a_crc,long")
def a_long(a3: Length) -> Length:
    return PHI_LONG * a3


@clause("8.2.7", Text("short-term width", "непродолжительное раскрытие"), symbol="a_crc")
def a_short(a1: Length, a2: Length, a3: Length) -> Length:
    return where(a2 >= a3, a1 + a2 - a3, a1)


@clause("8.2.11", Text("section modulus with plastic tension", "упругопластический момент сопротивления"))
def W_pl(gamma: Ratio, W_red: Modulus) -> Modulus:
    return gamma * W_red


@clause("8.2.11", Text("cracking moment", "момент образования трещин"))
def M_crc(Rbt: Stress, W_pl: Modulus, N: Force, e_x: Length) -> Moment:
    return Rbt * W_pl + N * e_x


@clause("8.2.12", Text("elastic section modulus", "упругий момент сопротивления"))
def W_red(I_red: Inertia, y_t: Length) -> Modulus:
    return I_red / y_t


@clause("8.2.12", Text("from the concrete's centroid to the kern point", "от центра тяжести бетона до ядровой точки"))
def e_x(W_red: Modulus, A_red: Area, y_0: Length) -> Length:
    return W_red / A_red + y_0


@clause("8.2.11, 8.2.13", Text("share of N and M that cracks the section", "доля N и M при образовании трещины"))
def k_crc(M: Moment, N: Force, e_x: Length, Rbt: Stress, W_pl: Modulus, A_red: Area) -> Ratio:
    return 1 / maximum((M - N * e_x) / (Rbt * W_pl), -N / (Rbt * A_red))


@clause(
    "8.2.15",
    Text(
        "factor of the bars' surface: 0.5 ribbed, 0.8 plain",
        "коэффициент профиля арматуры: 0,5 для периодического, 0,8 для гладкого",
    ),
)
def phi_2(plain: Flag) -> Ratio:
    return where(plain, 0.8, 0.5)


@clause("8.2.15", Text("factor of the kind of loading", "коэффициент характера нагружения"))
def phi_3(N: Force) -> Ratio:
    return where(N < 0, 1.2, 1.0)


@clause("8.2.15", Text("width with φ1 = 1", "ширина раскрытия при φ1 = 1"))
def a_crc(phi_2: Ratio, phi_3: Ratio, psi_s: Ratio, sigma_s: Stress, Es: Stress, l_s: Length) -> Length:
    return phi_2 * phi_3 * psi_s * sigma_s / Es * l_s


@clause("8.2.16", Text("reduced modulus of the concrete", "приведённый модуль деформации бетона"))
def Eb_red(Rb: Stress, eps_b1_red: Ratio) -> Stress:
    return Rb / eps_b1_red


@clause("8.2.17", Text("depth of the stretched zone", "высота растянутой зоны"), standing=ONE_SOURCE)
def x_t(y_t: Length, a: Length, h: Length) -> Length:
    return minimum(maximum(y_t, 2 * a), h / 2)


@clause("8.2.17", Text("spacing of the cracks", "базовое расстояние между трещинами"))
def l_s(A_bt: Area, A_s: Area, d_s: Length) -> Length:
    return where(A_s > 0, minimum(maximum(0.5 * A_bt / nonzero(A_s) * d_s, 10 * d_s, 100), 40 * d_s, 400), 0.0)


@clause("8.2.18", _PSI)
def psi_s(sigma_s_crc: Stress, sigma_s: Stress) -> Ratio:
    return where(sigma_s > 0, maximum(1 - 0.8 * sigma_s_crc / nonzero(sigma_s), LEAST_PSI), 1.0)


@clause("8.2.18", _PSI, symbol="psi_s")
def psi_s_in_bending(M_crc: Moment, M: Moment) -> Ratio:
    return maximum(1 - 0.8 * M_crc / nonzero(M), LEAST_PSI)
