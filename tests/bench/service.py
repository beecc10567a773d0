"""Moment-curvature beside structuralcodes' fiber integrator, and deflections: `python -m tests.bench.service`."""

import sys

import numpy as np

from tests.bench.measure import peer_section, seconds, side_by_side, verdict
from tests.bench.sections import section
from xlnlm.formulas import NLM_DEFLECTION, NLM_MK


def main():
    peer, same = peer_section("fiber"), "values=design diagram=2L"
    theirs = peer.calculate_moment_curvature(num_pre_yield=25, num_post_yield=25)
    last = NLM_MK(section(), 0, 50, same)[-1]
    assert np.allclose(last[:2], np.abs([theirs.chi_y[-1] * 1e3, theirs.m_y[-1] / 1e6]), rtol=0.02), last

    ours, peer_time = side_by_side(
        lambda i: NLM_MK(section(), i, 50, same),
        lambda i: peer.calculate_moment_curvature(n=-1e3 * i, num_pre_yield=25, num_post_yield=25),
        repeats=41,
    )
    found = f"{ours * 1e3:.2f} ms, {peer_time / ours:.0f} times faster than {peer_time * 1e3:.0f} ms"
    new = seconds(lambda i: NLM_MK(section(702 + i), 0, 50, same), 15)
    met = [verdict("50-point curve", f"{found}; {new * 1e3:.1f} ms on a new section", 100, peer_time / ours >= 100)]
    searched = seconds(lambda i: NLM_MK(section(), -2 - i, 50, same), 41)
    print(
        f"     the same under tension, with no closed form: {searched * 1e3:.2f} ms, {peer_time / searched:.0f} times"
    )

    M = np.linspace(1, 250, 1000)[:, None]
    for method in ("ndm", "sp63", "thesis"):
        args = (6000, M, 0.7 * M * (method != "thesis"), None, f"method={method}")
        assert all(type(f) is float for (f,) in NLM_DEFLECTION(section(), *args))
        time = seconds(lambda i, args=args: NLM_DEFLECTION(section(602 + i), *args))
        found = f"{time * 1e3:.0f} ms, {time / peer_time:.2f} of the peer's one curve"
        met.append(verdict(f"1,000 deflections of a new section, {method}", found, "1 s", time <= 1))
    return all(met)


if __name__ == "__main__":
    sys.exit(not main())
