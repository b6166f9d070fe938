"""`vnfpr report`: a saved plan as a page or a workbook, with no solving."""

import argparse
from typing import TYPE_CHECKING, Any

from app.cli.arguments import add_encoding_flag, add_traffic_factor_flag
from app.cli.errors import EXIT_NO_PLAN, EXIT_OK
from app.cli.terminal import tell

if TYPE_CHECKING:
    from app.report import Report


def register(subparsers: Any) -> None:
    parser = subparsers.add_parser(
        "report",
        help="write a saved plan as a page or a workbook",
        description="Write a saved plan as a page or a workbook, without solving. "
        "The exit status is 1 if a plan is not valid for its request; the file then says so.",
    )
    add_plan_arguments(parser)
    parser.add_argument(
        "--output", "-o", metavar="FILE", required=True, help="ends in .html or .xlsx"
    )
    parser.set_defaults(run=run)


def add_plan_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="REQUEST", help="JSON or YAML; - for standard input")
    parser.add_argument("plan", metavar="PLAN", help="a plan, or a result as it came")
    parser.add_argument(
        "--against",
        nargs=2,
        action="append",
        default=[],
        metavar=("OTHER_REQUEST", "OTHER_PLAN"),
        help="set another option beside it; may be repeated",
    )
    parser.add_argument("--current", metavar="FILE", help="the running plan that PLAN replaces")
    add_traffic_factor_flag(parser)
    add_encoding_flag(parser)


def run(args: argparse.Namespace) -> int:
    from app.cli import files
    from vnfpr.handover import form_of, render

    files.check_output_path("report", args.output, *inputs_of(args))
    form = form_of(args.output)
    report = read_report(args)
    files.write_output("report", args.output, render(report, form))
    return tell_verdict(report)


def inputs_of(args: argparse.Namespace) -> list[str | None]:
    return [args.file, args.plan, args.current, *(path for pair in args.against for path in pair)]


def read_report(args: argparse.Namespace) -> "Report":
    from app.cli.files import load_document, load_plan, with_current, with_traffic_factor
    from vnfpr.handover import Option, compare

    options = [
        Option(load_document(file, args.encoding), load_plan(plan, args.encoding), (file, plan))
        for file, plan in [(args.file, args.plan), *args.against]
    ]
    request = with_traffic_factor(with_current(options[0].request, args), args)
    options[0] = options[0]._replace(request=request)
    return compare(options)


def tell_verdict(report: "Report") -> int:
    """Says what is wrong with any of the options, or could be better. Returns the exit status."""
    from app.plan.advice import hints

    options = [report, *report.against]
    for option in options:
        result, lead = option.result, f"{option.title}: " if report.against else ""
        if violations := result.violations:
            more = f", and {len(violations) - 1:,} more" if len(violations) > 1 else ""
            tell(f"{lead}The plan is not valid for its request: {violations[0].detail}{more}.")
        elif not option.has_plan:
            tell(f"{lead}The result is `{result.status}`, so it holds no plan.")
        for doubt in option.doubts:
            tell(f"{lead}{doubt}")
        for hint in hints(option.request, result):
            tell(f"{lead}Hint: {hint}")
    return EXIT_OK if all(option.is_valid for option in options) else EXIT_NO_PLAN
