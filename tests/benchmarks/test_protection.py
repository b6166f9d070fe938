from pathlib import Path

from benchmarks import protection

EXAMPLE = Path(__file__).parents[2] / "examples/protected.yaml"


def rows(capsys, *arguments):
    assert protection.main([*arguments, "--time-limit", "0.5"]) == 0
    return [line.split(" | ") for line in capsys.readouterr().out.splitlines()[2:]]


def test_only_the_unprotected_plan_loses_demands(capsys):
    unprotected, protected = rows(capsys, "--nodes", "20", "--demands", "15")
    assert int(unprotected[5]) > 0 == int(protected[5])


def test_further_nines_need_backups(capsys):
    assert [row[2] for row in rows(capsys, "--request", str(EXAMPLE))] == ["0", "0", "3", "3"]
