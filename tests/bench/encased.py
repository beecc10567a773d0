"""NLM_ENCASED on the guide's first example: `python -m tests.bench.encased`."""

import sys

from tests.bench.measure import peer_section, seconds, verdict
from xlnlm.formulas import NLM_ENCASED


def check(depth, l0):
    section = f"rect 700 {depth}; concrete B30; rebar A500; perimeter 8d40 60; steel C345; encased 40K6"
    table = NLM_ENCASED(section, 7700, 490.5, 196.2, f"load=long creep=yes l0={l0}")
    assert isinstance(table, list), table


def main():
    peer, met = peer_section("marin"), []
    theirs = seconds(lambda _: peer.calculate_bending_strength(n=0), 15)
    for label, l0 in (("short", 2100), ("slender", 9000)):
        ours = seconds(lambda i, l0=l0: check(702 + i + l0 / 1e4, l0), 15)
        found = f"{ours * 1e3:.0f} ms, {ours / theirs:.1f} times one ultimate moment of structuralcodes"
        met.append(verdict(f"a new {label} column", found, "50 ms", ours < 0.05))
    return all(met)


if __name__ == "__main__":
    sys.exit(not main())
