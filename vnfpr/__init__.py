"""Place virtual network functions and route demands, in this process or through a service.

The names in `__all__` are the public API. The modules inside this package may change.
"""

from vnfpr.shadowing import require_own_app

require_own_app()

from app.schema.faults import Fault, InvalidInput
from app.schema.network import Move, Network
from app.schema.plan import Degraded, Function, Instance, Peak, Plan, Route, RouteLatency
from app.schema.request import Avoid, Demand, Objective, Request, SolverOptions
from app.schema.result import (
    Action,
    CostBreakdown,
    EvaluationReport,
    Failure,
    Finding,
    Headroom,
    LinkLoad,
    NodeUse,
    ObjectiveResult,
    Progress,
    ProgressPoint,
    Result,
    SubsolverProgress,
    Unserved,
)
from app.schema.revision import Patches, Puts, Removals, Revision
from app.schema.rules import (
    Affinity,
    AntiAffinity,
    Isolation,
    LabelSelector,
    NeverOn,
    OneRateChangePerNode,
    OnlyOn,
    Require,
    Rule,
    Spread,
)
from app.schema.topology import Link, Node, NodeCost, Position, Topology
from app.schema.vnf import FastpathLatency, Flavor, StandardLatency, Vnf
from vnfpr.client import Client, Placement
from vnfpr.errors import JobFailed, NotFound, ServiceError, ServiceUnavailable, Unauthorized
from vnfpr.functions import Revised, evaluate, failures, revise, solve, tradeoff, warm_up
from vnfpr.handover import export, report
from vnfpr.inputs import load

__all__ = [
    "Action", "Affinity", "AntiAffinity", "Avoid", "Client", "CostBreakdown", "Degraded", "Demand",
    "EvaluationReport", "Failure", "FastpathLatency", "Fault", "Finding", "Flavor", "Function",
    "Headroom", "Instance", "InvalidInput", "Isolation", "JobFailed", "LabelSelector", "Link",
    "LinkLoad", "Move", "Network", "NeverOn", "Node", "NodeCost", "NodeUse", "NotFound",
    "Objective", "ObjectiveResult", "OneRateChangePerNode", "OnlyOn", "Patches", "Peak",
    "Placement", "Plan", "Position", "Progress", "ProgressPoint", "Puts", "Removals", "Request",
    "Require", "Result", "Revised", "Revision", "Route", "RouteLatency", "Rule", "ServiceError",
    "ServiceUnavailable", "SolverOptions", "Spread", "StandardLatency", "SubsolverProgress",
    "Topology", "Unauthorized", "Unserved", "Vnf", "evaluate", "export", "failures", "load",
    "report", "revise", "solve", "tradeoff", "warm_up",
]  # fmt: skip
