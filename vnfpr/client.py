"""Solving and evaluating on a vnfpr service."""

from typing import NamedTuple, Self

from app.plan.frontier import DEFAULT_MAX_POINTS
from app.schema.faults import InvalidInput
from app.schema.network import Move, Network
from app.schema.plan import FailureKind
from app.schema.result import EvaluationReport, Failure, Result
from vnfpr.errors import JobFailed
from vnfpr.following import Follower, JobError, OnProgress, Solved, Stop
from vnfpr.inputs import PlanLike, RequestLike, RevisionLike, document_of, plan_of, with_fields
from vnfpr.remote import RemoteService


class Placement(NamedTuple):
    """A solve that has ended on a service."""

    id: str
    parent_id: str | None
    result: Result


class Client:
    """A vnfpr service, whose `solve`, `evaluate` and `tradeoff` work like the functions.

    Its methods raise InvalidInput for faults in a document, and ServiceError for all else.
    """

    def __init__(self, url: str, api_key: str | None = None) -> None:
        self._service = RemoteService(url, api_key)

    def solve(
        self,
        request: RequestLike,
        *,
        on_progress: OnProgress | None = None,
        stop: Stop | None = None,
        **options: object,
    ) -> Result:
        """Submits a request and waits for its result.

        `on_progress` is called about once a second while the solve runs, and gets no plans.
        """
        return self.place(request, on_progress=on_progress, stop=stop, **options).result

    def place(
        self,
        request: RequestLike,
        *,
        on_progress: OnProgress | None = None,
        stop: Stop | None = None,
        **options: object,
    ) -> Placement:
        """Works like `solve`, and also returns the id that `revise` and `failures` take."""
        document = with_fields(document_of(request), "solver", options)
        return _placement(self._service.solve(document, Follower(on_progress, stop)))

    def revise(
        self,
        parent: Placement | Network | str,
        revision: RevisionLike,
        *,
        exclusive: bool = False,
        on_progress: OnProgress | None = None,
        stop: Stop | None = None,
        **options: object,
    ) -> Placement:
        """Edits a placement's request, and solves it with that placement's plan as `current`.

        If `exclusive`, a parent that is revised already raises ServiceError (`already_revised`).
        A Network stands for its deployed placement. Its revision is a what-if until `deploy`.
        """
        document = with_fields(document_of(revision), "solver", options)
        follower = Follower(on_progress, stop)
        if isinstance(parent, Network):
            revise = self._service.revise_network
            return _placement(revise(parent.name, parent.etag, document, exclusive, follower))
        return _placement(self._service.revise(_id_of(parent), document, exclusive, follower))

    def deploy(self, network: Network | str, placement: Placement | str) -> Network:
        """Records that a placement is the one that runs.

        A Network that has moved since it was read raises ServiceError (`precondition_failed`).
        A name must be new, or be at the placement's parent (or else `precondition_required`).
        """
        return self._service.deploy(*_name_and_etag(network), _id_of(placement))

    def network(self, name: str) -> Network:
        """Reads a network as it stands."""
        return self._service.network(_name_and_etag(name)[0])

    def networks(self) -> list[Network]:
        """Lists this key's networks, the newest first."""
        return self._service.networks()

    def history(self, network: Network | str) -> list[Move]:
        """Lists a network's moves, the newest first."""
        return self._service.history(_name_and_etag(network)[0])

    def delete_network(self, network: Network | str) -> None:
        """Removes a name and its history. A Network must not have moved since it was read."""
        self._service.delete_network(*_name_and_etag(network))

    def failures(
        self,
        placement: Placement | str,
        *,
        kind: FailureKind | None = None,
        subject: str | None = None,
    ) -> list[Failure]:
        """Lists the single failures that touch a placement's plan, the worst first."""
        return self._service.failures(_id_of(placement), kind=kind, subject=subject)

    def evaluate(self, request: RequestLike, plan: PlanLike) -> EvaluationReport:
        """Has the service measure a plan against a request and list its violations."""
        return self._service.evaluate({"request": document_of(request), "plan": plan_of(plan)})

    def tradeoff(
        self,
        request: RequestLike,
        *,
        max_points: int = DEFAULT_MAX_POINTS,
        stop: Stop | None = None,
        **options: object,
    ) -> list[Result]:
        """Submits a trade-off, whose solves run side by side, and waits for its frontier."""
        document = with_fields(document_of(request), "solver", options)
        traded = self._service.tradeoff(document, max_points, Follower(stop=stop))
        _raise_if_failed(traded.error, traded.frontier)
        return traded.frontier

    def close(self) -> None:
        """Closes the connections that are kept open between calls."""
        self._service.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()


def _placement(solved: Solved) -> Placement:
    _raise_if_failed(solved.error, [solved.result] if solved.result.metrics else [])
    assert solved.id is not None
    return Placement(solved.id, solved.parent_id, solved.result)


def _id_of(placement: object) -> str:
    id = placement.id if isinstance(placement, Placement) else placement
    if not isinstance(id, str):
        raise InvalidInput.because("Give a Placement, as `place` returns it, or its id.")
    return id


def _name_and_etag(network: object) -> tuple[str, str | None]:
    if isinstance(network, Network):
        return network.name, network.etag
    if not isinstance(network, str):
        raise InvalidInput.because("Give a Network, as `network` returns it, or its name.")
    return network, None


def _raise_if_failed(error: JobError | None, results: list[Result]) -> None:
    if error:
        raise JobFailed(str(error), error.code, *results)
