"""The command as a process: on a terminal, in a pipe, and under Ctrl-C."""

import json
import os
import pty
import signal
import subprocess
import sys
from contextlib import suppress

import pytest

from harness.requests import lasting_request, quick_request

VNFPR = [sys.executable, "-m", "app.cli"]
PIPES = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)


def test_help_loads_nothing_slow():
    code = "import sys, app.cli.main as m; m.build_parser().format_help(); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert not {"pydantic", "numpy", "yaml", "httpx", "sqlalchemy", "fastapi"} & set(loaded)


@pytest.mark.slow
@pytest.mark.parametrize("where", ["here", "on a server"])
def test_ctrl_c_prints_the_best_plan_so_far(where, request):
    flags = [] if where == "here" else ["--server", request.getfixturevalue("served").url]
    command = [*VNFPR, "solve", "-", "--json", *flags]
    with subprocess.Popen(command, text=True, start_new_session=True, **PIPES) as process:
        process.stdin.write(json.dumps(lasting_request(200)))
        process.stdin.close()
        assert any(" value " in line for line in process.stderr)
        os.killpg(process.pid, signal.SIGINT)  # as a terminal does: to the provers too
        result, said = json.load(process.stdout), process.stderr.read()
    assert (process.returncode, result["status"]) == (0, "feasible")
    assert result["routes"] and result["solve_time_s"] < 100
    assert "Stopped" in said and "Traceback" not in said


@pytest.mark.slow
def test_progress_on_a_terminal_is_one_line_that_is_cleared():
    ours, theirs = pty.openpty()
    streams = {"stdin": subprocess.PIPE, "stdout": subprocess.DEVNULL, "stderr": theirs}
    env, screen = os.environ | {"TERM": "xterm"}, b""
    with subprocess.Popen([*VNFPR, "solve", "-"], env=env, **streams) as process:
        os.close(theirs)
        process.stdin.write(json.dumps(lasting_request(200)).encode())
        process.stdin.close()
        with suppress(OSError), open(ours, "rb", buffering=0) as terminal:
            while b" gap " not in screen:
                screen += terminal.read(4096)
            process.send_signal(signal.SIGINT)
            while chunk := terminal.read(4096):
                screen += chunk
    _, *frames, last = screen.decode().split("\r\x1b[K")
    assert any(" value " in frame and " gap " in frame for frame in frames)
    assert last.startswith("Stopped") and "\n" not in "".join(frames)


def test_an_ascii_locale_does_not_stop_the_output():
    document = {"request": quick_request(), "plan": {"routes": [{"demand": "昆", "path": ["a"]}]}}
    locale = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    done = subprocess.run(
        [*VNFPR, "evaluate", "-"],
        input=json.dumps(document, ensure_ascii=False).encode(),
        capture_output=True,
        env=os.environ | locale,
    )
    assert (done.returncode, done.stderr) == (1, b"")
    assert b"\\u6606" in done.stdout


def test_a_reader_that_leaves_causes_no_traceback():
    with subprocess.Popen([*VNFPR, "example"], **PIPES) as process:
        process.stdout.close()
        assert process.stderr.read() == b""
    assert process.returncode == 141
