"""Feeds damaged files to `vnfpr import`: `python -m benchmarks.fuzz --minutes 20`.

Each finding names a kind and a seed, from which `harness.mutations.damaged` makes its files again.
"""

import argparse
import resource
import signal
import sys
import time
import traceback
from collections import Counter
from itertools import count
from typing import NoReturn

from harness.mutations import KINDS, damaged, judge

_MOST_CPU_SECONDS = 5
_MOST_BYTES = 2 << 30


class _Hang(BaseException):
    """Not an Exception, which a reader might take for a damaged file."""


def _interrupt(*_: object) -> NoReturn:
    raise _Hang(f"over {_MOST_CPU_SECONDS} s of processor time")


def _outcome(kind: str, seed: int) -> tuple[str, str]:
    """What became of one input, and what is wrong with that, if anything."""
    files = damaged(kind, seed)
    signal.setitimer(signal.ITIMER_VIRTUAL, _MOST_CPU_SECONDS)
    try:
        verdict = judge(files)
    except (Exception, _Hang) as error:
        frame = traceback.extract_tb(error.__traceback__)[-1]
        return "failed", f"{type(error).__name__} at {frame.filename}:{frame.lineno}"
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
    if verdict.unplaced:
        return "refused with no place", verdict.unplaced[:120]
    return "imported" if verdict.is_imported else "refused", ""


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--minutes", type=float, default=1)
    parser.add_argument("--first-seed", type=int, default=0)
    args = parser.parse_args()
    resource.setrlimit(resource.RLIMIT_AS, (_MOST_BYTES, _MOST_BYTES))
    signal.signal(signal.SIGVTALRM, _interrupt)
    outcomes: Counter[str] = Counter()
    findings: set[str] = set()
    end = time.monotonic() + 60 * args.minutes
    for seed in count(args.first_seed):
        for kind in KINDS:
            outcome, finding = _outcome(kind, seed)
            outcomes[outcome] += 1
            if finding and finding not in findings:
                findings.add(finding)
                print(f"{kind}, seed {seed}: {finding}", flush=True)
        if time.monotonic() > end:
            break
    peak_mb = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024
    print(f"{outcomes.total():,} inputs in {time.process_time():.0f} s of processor time")
    print(f"{dict(outcomes)}; peak memory {peak_mb} MB")
    return 1 if findings else 0


if __name__ == "__main__":
    sys.exit(main())
