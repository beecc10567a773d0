"""`xlnlm check` on a long .csv: `python -m tests.bench.loads`."""

import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

from tests.bench.measure import verdict
from tests.helpers import S


def run(rows, folder):
    """Seconds a row, and the peak MB of any run so far."""
    loads = np.random.default_rng(0).uniform((-600, -300, -100), (3000, 300, 100), (rows, 3))
    with (folder / "loads.csv").open("w", encoding="cp1251") as file:
        file.write("Элемент;Сочетание;N, кН;Mx, кН·м;My, кН·м\n")
        for i, (N, Mx, My) in enumerate(loads.tolist()):
            file.write(f"К-{i // 100};РСН {i % 100};{N:.2f};{Mx:.2f};{My:.2f}\n".replace(".", ","))
    command = [sys.executable, "-m", "xlnlm", "check", "loads.csv", "--section", S, "--force", "--lang", "en"]
    start = time.perf_counter()
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)
    assert f"Rows: {rows}." in done.stdout, done.stderr
    assert "Not checked: 0." in done.stdout
    assert "Written" in done.stdout
    return (time.perf_counter() - start) / rows, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024


def main():
    with tempfile.TemporaryDirectory() as folder:
        (small, _), (large, peak) = (run(rows, Path(folder)) for rows in (10**5, 10**6))
    found = f"{large * 1e6:.0f} µs a row against {small * 1e6:.0f} for 100,000, {peak:.0f} MB"
    return verdict("1,000,000 rows", found, "linear, 1 GB", large < 1.3 * small and peak < 1000)


if __name__ == "__main__":
    sys.exit(not main())
