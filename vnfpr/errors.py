"""What can go wrong with a service. Faults in a document raise InvalidInput instead."""

from app.schema.result import Result


class ServiceError(Exception):
    """A service did not do as it was asked.

    `status` is the HTTP status and `code` the service's stable code, where it gave them.
    """

    def __init__(self, message: str, status: int | None = None, code: str | None = None) -> None:
        super().__init__(message)
        self.status = status
        self.code = code


class ServiceUnavailable(ServiceError):
    """The service cannot be reached, or answers with a server error."""


class Unauthorized(ServiceError):
    """The service has API keys, and got none of them."""


class NotFound(ServiceError):
    """The service has nothing of that id or name for this key, as after a deletion."""


class JobFailed(ServiceError):
    """The service accepted a job and could not finish it. `results` hold its best plans."""

    def __init__(self, message: str, code: str | None = None, *results: Result) -> None:
        super().__init__(message, code=code)
        self.results = list(results)
