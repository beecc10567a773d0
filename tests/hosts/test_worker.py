"""The pipe between Calc and its worker, with real processes."""

import os
import shutil
import signal
import struct
import subprocess
import sys
from pathlib import Path

import pytest

import xlnlm
from xlnlm.hosts.libreoffice.extension import worker_command
from xlnlm.hosts.libreoffice.xlnlm_client import Client

RB = ("NLM_PROP", ("B25", "Rb"))


def is_not_available(result):
    return struct.pack(">d", result[0][0]).hex() == "7ff8000000007fff"


@pytest.fixture
def client():
    client = Client(worker_command(), ("it failed", "see the doctor"))
    yield client
    client.close()


def test_the_worker_starts_on_the_first_call_and_again_after_dying(client):
    assert client.process is None
    assert client.call(*RB) == ((14.5,),)
    first = client.process
    assert (client.call(*RB), client.process) == (((14.5,),), first)
    first.kill()
    first.wait()
    assert client.call(*RB) == ((14.5,),)


def test_a_worker_that_dies_in_a_call_is_an_error(client):
    assert is_not_available(client.call("NO_SUCH_FUNCTION", ()))
    assert client.call(*RB) == ((14.5,),)
    assert client.call("NLM_WHY", ())[1][3:] == ("it failed", "see the doctor")


@pytest.mark.skipif(sys.platform == "win32", reason="needs SIGSTOP")
@pytest.mark.parametrize("rows", [1, 50_000])  # the larger request fills the pipe
def test_a_worker_that_hangs_is_an_error_and_is_replaced(client, rows, monkeypatch):
    client.call(*RB)
    hung = client.process
    hung.send_signal(signal.SIGSTOP)
    with monkeypatch.context() as impatient:
        impatient.setenv("XLNLM_TIMEOUT", "0.3")
        assert is_not_available(client.call("NLM_PROP", ((("B25",),) * rows, "Rb")))
    assert hung.poll() is not None
    assert client.call(*RB) == ((14.5,),)


def test_a_missing_python_is_an_error_with_advice(tmp_path):
    client = Client([str(tmp_path / "python")], ("it failed", "see the doctor"))
    assert is_not_available(client.call(*RB))
    assert client.call("NLM_WHY", ())[0][-1] == "see the doctor"


def test_the_hosts_own_python_settings_do_not_reach_the_worker(client, tmp_path, monkeypatch):
    (tmp_path / "numpy.py").write_text("raise SystemExit")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    monkeypatch.setenv("PYTHONHOME", str(tmp_path))
    assert client.call(*RB) == ((14.5,),)


def test_python_starts_from_any_folder_and_ignores_the_current_one(tmp_path):
    home = tmp_path / "Мои программы $(x) 'it'"
    shutil.copytree(Path(xlnlm.__file__).parent, home / "xlnlm")
    (tmp_path / "json.py").write_text("raise SystemExit('planted')")
    code = (
        "import subprocess, sys; from xlnlm.hosts.launch import python_command;"
        "subprocess.run(python_command('import json, xlnlm; print(ascii(sys.path[-1]))'), cwd=sys.argv[1], check=True)"
    )
    variables = {key: value for key, value in os.environ.items() if key != "PYTHONPATH"}
    done = subprocess.run(
        [sys.executable, "-c", code, tmp_path], cwd=home, env=variables, capture_output=True, text=True
    )
    assert done.stdout.strip() == ascii(home.resolve().as_posix()), done.stderr
