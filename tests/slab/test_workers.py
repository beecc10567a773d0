import pytest

from xlnlm.slab.workers import worker_count


@pytest.mark.parametrize(("bays", "count"), [(25, 4), (64, 3), (100, 2), (144, 1), (576, 1)])
def test_a_larger_slab_takes_fewer_workers_to_stay_in_memory(monkeypatch, bays, count):
    monkeypatch.setattr("os.sched_getaffinity", lambda _: range(16), raising=False)
    assert worker_count(bays) == count
