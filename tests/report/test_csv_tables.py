import csv
import io

import pytest

from app.report import instances_csv, routes_csv
from tests.support.diamond import demand, diamond, plan, problem_of, result_of, solution_of


def result_for(name):
    problem = problem_of(diamond(demand(name, 30, max_latency_ms=5)))
    return result_of(problem, solution_of(problem, plan(**{name: "fw-north-1"})))


def test_routes():
    assert routes_csv(result_for("d")).splitlines() == [
        "demand,share,source,target,hops,path,links,instances,links_ms,vnfs_ms,total_ms,limit_ms",
        "d,1.0,a,b,2,a > north > b,a~north > north~b,fw-north-1,2.0,1.0,3.0,5.0",
    ]


def test_instances():
    assert instances_csv(result_for("d")).splitlines() == [
        "id,vnf,flavor,node,load_mbps,latency_ms",
        "fw-north-1,fw,,north,30.0,1.0",
    ]


@pytest.mark.parametrize(
    ("name", "cell"),
    [
        ('Köln, "main"\nsite', 'Köln, "main"\nsite'),
        *((name, f"'{name}") for name in ("=1+1", "+1", "-1", "@SUM(A1)", "\t=1", " =1")),
    ],
)
def test_an_id_stays_one_cell_and_never_becomes_a_formula(name, cell):
    (row,) = csv.DictReader(io.StringIO(routes_csv(result_for(name)), newline=""))
    assert row["demand"] == cell
