"""Solves request files or generated requests, and reports speed, quality and memory."""

import argparse
import sys
from collections.abc import Iterator, Sequence
from itertools import product
from pathlib import Path
from typing import NamedTuple, get_args

from pydantic import TypeAdapter

from app.model.problem import Problem
from app.scenarios import CASES, REGIMES, carrier, paper_case
from app.scenarios.latency import latency_profile
from app.schema.request import Method, ObjectiveName, Request
from app.schema.vnf import FastpathLatency, Flavor, StandardLatency, Vnf
from benchmarks.baselines.backends import BACKENDS, Backend
from benchmarks.baselines.paper_model import covers
from benchmarks.baselines.paper_run import BaselineRun, load_runs, run_baseline, save_runs
from benchmarks.command import count, duration, existing, new_parser, note, publish, read_request
from benchmarks.measure import Measurement, faults_of, measure
from benchmarks.plots import plot_progress
from benchmarks.references import References, contradictions, name_of, references_of
from benchmarks.tables import Entry, baseline_table, solves_table, subsolvers_table, summary_tables
from benchmarks.waste import Waste, search_further, waste_table
from harness.requests import with_solver

_SUFFIXES = (".json", ".yaml", ".yml")
_PAPER_BOUNDS_MS = (15, 20)
_PAPER_SEEDS = (0, 1, 2)


class _Case(NamedTuple):
    name: str
    request: Request
    references: References


def main(arguments: Sequence[str] | None = None) -> int:
    options = _parse(arguments)
    baselines = load_runs(options.saved_baseline) if options.saved_baseline else []
    entries: list[Entry] = []
    wastes: list[Waste] = []
    for given in _cases(options):
        case = _in_standard_regime(given) if options.standard else given
        saved = [run for run in baselines if run.name == case.name]
        fresh = list(_run_baselines(case, options, {run.backend for run in saved}))
        baselines += fresh
        if options.save_baseline:
            save_runs(baselines, options.save_baseline)
        for entry in _solve(case, options, saved + fresh):
            entries.append(entry)
            if options.further_search and entry.measurement.plans:
                wastes.append(
                    search_further(case.request, entry.measurement, options.further_search)
                )
                entry.measurement.result = None  # or it would count in the next solve's memory
    solves = [entry.measurement for entry in entries]
    if options.json:
        options.json.write_bytes(TypeAdapter(list[Measurement]).dump_json(solves))
    if options.plot:
        plot_progress(solves, options.plot)
    sections = [solves_table(entries), *summary_tables(entries), subsolvers_table(entries)]
    if wastes:
        sections.append(waste_table(wastes))
    if any(entry.baselines for entry in entries):
        sections.append(baseline_table(entries))
    return publish(sections, options.markdown, faults_of(solves))


def _parse(arguments: Sequence[str] | None) -> argparse.Namespace:
    parser = new_parser(__doc__, time_limit_s=None)
    add = parser.add_argument
    add("paths", nargs="*", type=existing, help="request files, or folders of them")
    add(
        "--paper",
        nargs="*",
        type=int,
        metavar="SEED",
        help="generate the paper's 8 scenarios with each of these seeds, or with 0, 1 and 2",
    )
    add("--carrier", nargs="+", type=size, default=[], metavar="NODESxDEMANDS", help="generate")
    add("--minimize", nargs="+", choices=get_args(ObjectiveName), default=["cpu"], help="for those")
    add("--standard", action="store_true", help="turn fastpath VNFs into standard ones")
    add("--first-plan", action="store_true", help="stop each solve at its first plan")
    add("--further-search", type=duration, metavar="S", help="then look for latency left over")
    add("--method", choices=get_args(Method), help="in place of the request's")
    add("--seeds", nargs="+", type=int, default=[None], help="solve once with each solver seed")
    add("--json", type=Path, metavar="FILE", help="write every figure here")
    add("--plot", type=Path, metavar="FILE", help="draw value and bound over time (.png, .svg)")
    add("--baseline", nargs="*", choices=BACKENDS, help="run the paper's model on these, or all")
    add("--baseline-limit", type=duration, default=120, metavar="S", help="for each of those runs")
    add("--save-baseline", type=Path, metavar="FILE", help="write the baseline's figures here")
    add("--saved-baseline", type=existing, metavar="FILE", help="compare with figures saved before")
    options = parser.parse_args(arguments)
    if not (_files(options.paths) or options.carrier or options.paper is not None):
        parser.error("nothing to solve: name request files, a folder of them, --paper or --carrier")
    return options


def size(text: str) -> tuple[int, int]:
    nodes, demands = text.split("x")
    if count(nodes) < 2:
        raise argparse.ArgumentTypeError("a network needs 2 nodes or more")
    return int(nodes), count(demands)


def _files(paths: Sequence[Path]) -> list[Path]:
    return [
        file
        for path in paths
        for file in (sorted(path.rglob("*")) if path.is_dir() else [path])
        if file == path or (file.suffix in _SUFFIXES and file.name != "references.json")
    ]


def _cases(options: argparse.Namespace) -> Iterator[_Case]:
    """One at a time, so that the memory of a solve includes no other request."""
    for file in _files(options.paths):
        yield _Case(name_of(file), read_request(file), references_of(file))
    if options.paper is not None:
        for scenario in product(CASES, REGIMES, _PAPER_BOUNDS_MS, options.paper or _PAPER_SEEDS):
            request = paper_case(*scenario)
            yield _Case(f"generated/{request.name}", request, References())
    for nodes, demands in options.carrier:
        request = carrier(nodes, demands, minimize=options.minimize)
        yield _Case(f"generated/{nodes}x{demands}", request, References())


def _in_standard_regime(case: _Case) -> _Case:
    """That is another problem, for which the references do not hold."""
    vnfs = [vnf.model_copy(deep=True) for vnf in case.request.vnfs]
    templates: list[Vnf | Flavor] = [*vnfs, *(flavor for vnf in vnfs for flavor in vnf.flavors)]
    for template in templates:
        if isinstance(fixed := template.latency, FastpathLatency):
            curve = latency_profile("standard", fixed.latency_ms, fixed.max_load_mbps)
            template.latency = StandardLatency.model_validate(curve)
    request = case.request.model_copy(update={"vnfs": vnfs})
    return _Case(f"{case.name} (standard)", request, References())


def _run_baselines(
    case: _Case, options: argparse.Namespace, saved: set[Backend]
) -> Iterator[BaselineRun]:
    if options.baseline is None:
        return
    problem = Problem(case.request)
    if not covers(problem):
        note(f"{case.name}: no baseline, as the paper's model cannot state this request")
        return
    for backend in sorted(set(options.baseline or BACKENDS) - saved):
        note(f"{case.name}: the paper's model on {backend}")
        yield run_baseline(case.name, problem, backend, options.baseline_limit)


def _solve(
    case: _Case, options: argparse.Namespace, baselines: list[BaselineRun]
) -> Iterator[Entry]:
    found = {str(run.backend): run.incumbents[-1].values for run in baselines if run.incumbents}
    known = References({**case.references.plans, **found}, case.references.bounds)
    standard = any(isinstance(vnf.latency, StandardLatency) for vnf in case.request.vnfs)
    for seed in options.seeds:
        request = with_solver(
            case.request, time_limit_s=options.time_limit, method=options.method, seed=seed
        )
        name = case.name if seed is None else f"{case.name} (seed {seed})"
        solve = measure(
            name, request, first_plan=options.first_plan, keep_result=bool(options.further_search)
        )
        solve.faults += contradictions(solve, known)
        yield Entry(solve, "standard" if standard else "fastpath", case.references, baselines)


if __name__ == "__main__":
    sys.exit(main())
