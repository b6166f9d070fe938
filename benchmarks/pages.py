"""Times the page and the workbook of a large plan, beside the page of another installation."""

import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path

from app.scenarios import carrier
from app.solver.solve import solve
from benchmarks.command import count, existing, new_parser, note, publish, read_request, table
from harness.requests import with_solver

# It uses only what the first release had too, unless it is asked for a workbook.
_WRITER = """
import sys, time
from pathlib import Path
from app import report
from app.schema.request import Request
from app.schema.result import Result

request = Request.model_validate_json(Path("request.json").read_bytes())
result = Result.model_validate_json(Path("result.json").read_bytes(), extra="ignore")
for name in map(str.strip, sys.stdin):
    started = time.perf_counter()
    if name.endswith(".xlsx"):
        from app.exports.workbook import workbook_of
        content = workbook_of(report.Report(request, result))
    else:
        content = report.render_placement(request, result).encode()
    took = time.perf_counter() - started
    Path(name).write_bytes(content)
    print(took, flush=True)
"""

Timer = Callable[[str], float]


def main(arguments: Sequence[str] | None = None) -> int:
    parser = new_parser(__doc__, time_limit_s=20)
    parser.add_argument(
        "--against", type=existing, metavar="FOLDER", help="holds the other installation's `python`"
    )
    parser.add_argument("--request", type=existing, metavar="FILE", help="or else it is generated")
    parser.add_argument("--demands", type=count, default=10_000, help="of the generated request")
    parser.add_argument("--rounds", type=count, default=15)
    options = parser.parse_args(arguments)
    request = read_request(options.request) if options.request else carrier(315, options.demands)
    result = solve(with_solver(request, time_limit_s=options.time_limit))
    if not result.routes:
        return publish([], options.markdown, ["the solve found no plan"])

    with tempfile.TemporaryDirectory() as name, ExitStack() as stack:
        folder = Path(name)
        (folder / "request.json").write_text(request.model_dump_json(exclude_unset=True), "utf-8")
        (folder / "result.json").write_text(result.model_dump_json(exclude_none=True), "utf-8")
        own = stack.enter_context(_writer(Path(sys.executable), folder))
        writers = {"page.html": own, "workbook.xlsx": own}
        if options.against:
            other = stack.enter_context(_writer(options.against.absolute() / "python", folder))
            writers = {"other-page.html": other, **writers}
        written = _medians(writers, options.rounds)
        opened: dict[str, float] = {}
        if browser := stack.enter_context(_browser(folder)):
            pages = {file: browser for file in writers if file.endswith(".html")}
            opened = _medians(pages, options.rounds)
        first = next(iter(written))
        rows = [
            [
                *(file, f"{(folder / file).stat().st_size / 1e6:.1f} MB", f"{took:.2f} s"),
                *(
                    f"{took / written[first]:.2f}",
                    f"{opened[file]:.2f} s" if file in opened else None,
                ),
            ]
            for file, took in written.items()
        ]
    header = ["file", "size", "written in", f"against {first}", "opened in Chromium in"]
    lead = f"{len(request.demands):,} demands; medians of {options.rounds} rounds."
    return publish([lead, table(header, rows)], options.markdown, [])


def _medians(timers: dict[str, Timer], rounds: int) -> dict[str, float]:
    """They take turns, so that a busy moment slows all alike. A first round only warms up."""
    note(f"timing {', '.join(timers)}")
    times = [[timer(file) for file, timer in timers.items()] for _ in range(rounds + 1)]
    return dict(zip(timers, map(statistics.median, zip(*times[1:], strict=True)), strict=True))


@contextmanager
def _writer(python: Path, folder: Path) -> Iterator[Timer]:
    command, pipe = [str(python), "-I", "-c", _WRITER], subprocess.PIPE
    with subprocess.Popen(command, cwd=folder, text=True, stdin=pipe, stdout=pipe) as process:

        def write(file: str) -> float:
            assert process.stdin and process.stdout
            print(file, file=process.stdin, flush=True)
            return float(process.stdout.readline())

        yield write


@contextmanager
def _browser(folder: Path) -> Iterator[Timer | None]:
    """None without Chromium."""
    from playwright.sync_api import sync_playwright

    if (program := shutil.which("chromium")) is None:
        yield None
        return
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program)

        def open_page(file: str) -> float:
            with browser.new_page() as page:
                started = time.perf_counter()
                page.goto((folder / file).as_uri())
                page.locator("#sheet td").first.wait_for()
                return time.perf_counter() - started

        yield open_page


if __name__ == "__main__":
    sys.exit(main())
