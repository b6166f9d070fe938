"""Compares the rate of unchanged polls with that of another installation, in alternating rounds."""

import argparse
import sys
from collections.abc import Sequence
from contextlib import ExitStack, closing
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from benchmarks.command import count, duration, existing, percent, table
from benchmarks.load import poll_for
from harness.deployment import Deployment
from harness.requests import quick_request
from harness.servers import Postgres


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("other", type=existing, help="the folder of the other `vnfpr` command")
    parser.add_argument("--rounds", type=count, default=5)
    parser.add_argument("--seconds", type=duration, default=5, help="of each round")
    parser.add_argument("--connections", type=count, default=8)
    options = parser.parse_args(arguments)
    installations = {"this": None, "other": options.other.absolute()}
    rates: dict[str, list[float]] = {name: [] for name in installations}
    with ExitStack() as stack:
        postgres = stack.enter_context(closing(Postgres()))
        services = {name: _serve(stack, postgres, each) for name, each in installations.items()}
        urls = {name: service.submit(quick_request()) for name, service in services.items()}
        for _ in range(options.rounds):
            for name, service in services.items():
                times = poll_for(service, urls[name], options.connections, options.seconds)
                rates[name].append(len(times) / options.seconds)
    rows = [
        [
            name,
            *(round(figure(each)) for figure in (median, min, max)),
            percent(median(each) / median(rates["other"])),
        ]
        for name, each in rates.items()
    ]
    print(table(["installation", "polls a second", "lowest", "highest", "of the other's"], rows))
    return 0


def _serve(stack: ExitStack, postgres: Postgres, programs: Path | None) -> Deployment:
    """An API with no workers, on a database that its own release has migrated."""
    folder = Path(stack.enter_context(TemporaryDirectory()))
    service = Deployment(folder, programs, database_url=postgres.new_database(), embedded_workers=0)
    stack.callback(service.close)
    service.start(["vnfpr", "migrate"], service.variables()).wait()
    service.start_api()
    return service


if __name__ == "__main__":
    sys.exit(main())
