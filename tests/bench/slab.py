"""Slab A with given bars, all models and patterns: python -m tests.bench.slab

With --study, the figures of docs/slab-verification.md for the paper's slabs instead.
"""

import resource
import sys
import time
from dataclasses import replace

from tests.bench.measure import verdict
from xlnlm.slab.analysis import analyse
from xlnlm.slab.bars import Both, Spaced
from xlnlm.slab.deflection import sags
from xlnlm.slab.examples import EXAMPLES, FLOOR
from xlnlm.slab.layout import Layout
from xlnlm.slab.settings import Settings
from xlnlm.slab.workers import worker_count, workers

A, B = EXAMPLES["A"], EXAMPLES["B"]


def both(diameter):
    return Both(*[Spaced.of(diameter, 200)] * 2)


def benchmark():
    bars = A.bars._replace(
        over_inner_columns=both(22),
        over_outer_columns=both(18),
        between_columns=both(8),
        column_strips=both(10),
        middle_strips=both(8),
    )
    start = time.perf_counter()
    with workers() as mapper:
        result = analyse(replace(A, bars=bars, design=False), Settings(map=mapper))
    elapsed = time.perf_counter() - start
    assert result.strength.holds
    own, child = (resource.getrusage(who).ru_maxrss / 1024 for who in (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN))
    memory = own + worker_count() * child
    label = f"four models, {len(result.sags)} patterns, {worker_count()} workers"
    met = [
        verdict(label, f"{elapsed:.0f} s", "150 s", elapsed <= 150),
        verdict("the sum of the processes' peak memory", f"{memory:.0f} MB", "2048 MB", memory <= 2048),
    ]
    return all(met)


def show(name, slab, mapper):
    start, result = time.perf_counter(), analyse(slab, Settings(map=mapper))
    peak, strength = result.peak, result.strength
    terms = [float(term[peak.sample].round(2)) for term in result.sags[peak.pattern][1:4]] if peak else None
    shear = [round(sum(one.mass for one in columns)) for columns in (result.linear_punching, result.punching)]
    print(
        f"{name}: linear f {result.linear_peak.f:.2f}, f {peak and round(peak.f, 2)} from {terms}; "
        f"bars {result.linear_zones.mass:.0f} -> {strength.zones.mass:.0f} kg in {len(strength.rounds)} rounds, "
        f"share {strength.share}; punching {max(one.check.ratio for one in result.punching):.2f}, shear steel {shear}; "
        f"{time.perf_counter() - start:.0f} s",
        flush=True,
    )
    return result


def halve(name, result):
    for settings in (Settings(steps=2), Settings(mesh=2)):
        layout = Layout(result.slab, settings.mesh)
        layout.patterns = [layout.patterns[result.peak.pattern]]
        (sag,) = sags(replace(result.strength.zones, layout=layout), settings)
        print(f"{name}, mesh/{settings.mesh}, steps/{settings.steps}: f {sag.f.max():.2f}", flush=True)


def study():
    variants = {
        "B": B,
        "A, columns of 400": replace(A, columns=replace(A.columns, size_x=400.0, size_y=400.0)),
        "A, columns of 800": replace(A, columns=replace(A.columns, size_x=800.0, size_y=800.0)),
        "A, overhang of 1000": replace(A, overhang=1000.0),
        "A, meshes d14@200": replace(A, bars=A.bars._replace(bottom=both(14), top=both(14))),
    }
    with workers() as mapper:
        result = show("A", A, mapper)
        for name, slab in variants.items():
            show(name, slab, mapper)
        floor = show("floor", replace(FLOOR, spans_x=(6375.0,) * 4, spans_y=(6375.0,) * 4), mapper)
    halve("A", result)
    halve("floor", floor)
    return True


if __name__ == "__main__":
    sys.exit(not (study() if "--study" in sys.argv else benchmark()))
