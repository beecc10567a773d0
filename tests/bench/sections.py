"""General sections beside structuralcodes' fiber integrator: python -m tests.bench.sections"""

import sys

import numpy as np

from tests.bench.measure import peer_section, seconds, side_by_side, verdict
from xlnlm.formulas import NLM_MXMY, NLM_NM, NLM_STATE, NLM_UTIL

ROWS = 100_000


def section(h=600.0):
    return f"rect 300 {h}; concrete B25; rebar A400; code=2012; bottom 3d25 50; top 2d16 50"


def main():
    from structuralcodes.materials.constitutive_laws import UserDefined

    peer = peer_section("fiber")
    by_points = peer_section("fiber", law=UserDefined([-0.0035, -0.0015, 0, 1], [-14.5, -14.5, 0, 0]))
    theirs = by_points.calculate_strain_profile(-500e3, -150e6, 30e6)
    ours = NLM_STATE(section(), 500, 150, 30, "kx")
    assert abs(abs(theirs.chi_y) * 1e3 / ours - 1) < 0.02, (theirs, ours)

    cases = [
        (
            "50-point N-M diagram",
            5,
            lambda s, i: NLM_NM(s, 0, 50),
            lambda i: peer.calculate_nm_interaction_domain(num=50),
        ),
        (
            "36-point Mx-My contour",
            30,
            lambda s, i: NLM_MXMY(s, 500 + i, 37),
            lambda i: peer.calculate_mm_interaction_domain(n=-500e3 - 1e3 * i, num_theta=36),
        ),
        (
            "one strain plane",
            1,
            lambda s, i: NLM_STATE(s, 500 + i, 150, 30, "eps_b"),
            lambda i: by_points.calculate_strain_profile(-500e3 - 1e3 * i, -150e6, 30e6),
        ),
    ]
    met = []
    for number, (label, target, work, peer_work) in enumerate(cases, 1):
        known, peer_time = side_by_side(lambda i, work=work: work(section(), i), peer_work)
        new = seconds(lambda i, work=work, h=600 + 20 * number: work(section(h + i), i), 15)
        found = f"{known * 1e3:.2f} ms, {peer_time / known:.1f} times faster than {peer_time * 1e3:.1f} ms"
        met.append(verdict(label, f"{found}; {new * 1e3:.2f} ms on a new section", target, peer_time / known >= target))

    rng = np.random.default_rng(0)
    loads = [rng.uniform(*span, (ROWS, 1)).tolist() for span in ((-600, 3200), (-350, 350), (-150, 150))]
    one_plane = cases[-1][-1]
    ours, peer_time = side_by_side(lambda _: NLM_UTIL(section(), *loads), one_plane, 1, rounds=7, their_repeats=101)
    per_row = ours / ROWS
    found = f"{per_row * 1e6:.1f} µs a row, {peer_time / per_row:.0f} times faster than that strain plane"
    met.append(verdict(f"NLM_UTIL on {ROWS:,} loads", found, 30, peer_time / per_row >= 30))
    return all(met)


if __name__ == "__main__":
    sys.exit(not main())
