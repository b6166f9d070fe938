"""Plans for the Internet2 snapshots as the periods of one request, against each demand's peak."""

import sys
from collections.abc import Sequence

from app.schema.validation import parse_request
from benchmarks.command import Document, new_parser, percent, publish, table
from benchmarks.measure import Measurement, measure
from benchmarks.studies.internet2 import Snapshots, add_data_option
from harness.requests import with_solver

_HEADER = ["order of VNFs", "demands", "planned for", "cost", "bound", "cores", "saving in cost"]


def main(arguments: Sequence[str] | None = None) -> int:
    parser = new_parser(__doc__, time_limit_s=30)
    add_data_option(parser)
    options = parser.parse_args(arguments)
    snapshots = Snapshots(options.data)
    rows: list[list[object]] = []
    faults: list[str] = []
    for order, fixed_chains in (("each pair's first", True), ("as recorded", False)):
        document = snapshots.as_periods(fixed_chains)
        forms = {"own peaks": _at_own_peaks(document), f"{snapshots.count} periods": document}
        costs = []
        for name, form in forms.items():
            request = with_solver(parse_request(form), time_limit_s=options.time_limit)
            solve = measure(f"{order}, {name}", request)
            if solve.faults or not solve.plans:
                faults += solve.faults or [f"{solve.name}: no plan"]
                break
            costs.append(solve.metrics["cost"])
            saving = percent(1 - costs[1] / costs[0]) if len(costs) > 1 else None
            rows.append([order, len(request.demands), name, *_figures(solve), saving])
    return publish([table(_HEADER, rows)], options.markdown, faults)


def _at_own_peaks(document: Document) -> Document:
    demands = [demand | {"profile": None} for demand in document["demands"]]
    return document | {"periods": None, "demands": demands}


def _figures(solve: Measurement) -> list[object]:
    bound = solve.outcomes[0].bound
    return [f"{solve.metrics['cost']:.3f}", bound and f"{bound:.3f}", solve.metrics["cpu"]]


if __name__ == "__main__":
    sys.exit(main())
