"""Building answers: stored JSON passed on unparsed, conditional polls, and pages of lists."""

from collections.abc import Mapping, Sequence
from datetime import UTC, datetime, timedelta
from typing import Annotated, TypeVar
from urllib.parse import quote, urlencode

from fastapi import Depends, Query, Request, Response
from pydantic import BaseModel

from app.store import codec
from app.store.records import ID_PATTERN, Page, Record, State, SubmittedRecord

R = TypeVar("R", bound=Record)

PAGE_SIZE = 50
PageSize = Annotated[int, Query(ge=1, le=1000)]
Cursor = Annotated[
    str | None,
    Query(pattern=f"^[0-9]{{1,17}}_{ID_PATTERN}$", description="From the `Link` header."),
]

_EPOCH = datetime.fromtimestamp(0, UTC)
_MICROSECOND = timedelta(microseconds=1)


def json_reply(
    text: str | bytes, status: int = 200, headers: Mapping[str, str] | None = None
) -> Response:
    return Response(text, status, headers, "application/json")


def joined(head: BaseModel, members: codec.Outline) -> str:
    """The JSON object of `head`, with more members that are JSON text already."""
    return codec.join(codec.split(head.model_dump_json()) | members)


def poll_headers(job: SubmittedRecord, version: object) -> dict[str, str]:
    headers = {"ETag": f'"{version}"', "Cache-Control": "private, no-cache"}
    return headers if job.ended else headers | {"Retry-After": "1"}


def entity_tags(header: str) -> set[str]:
    """A proxy that compresses a reply marks its tag as weak, and a shell drops the quotes."""
    tags = (tag.strip().removeprefix("W/").strip('"') for tag in header.split(","))
    return {tag if tag == "*" else f'"{tag}"' for tag in tags}


def not_modified(headers: Mapping[str, str], if_none_match: str | None) -> Response | None:
    known = entity_tags(if_none_match or "")
    return Response(status_code=304, headers=headers) if known & {headers["ETag"], "*"} else None


def next_page_link(request: Request, cursor: str) -> str:
    # Not from `request.url`, which reads a "?" or "#" in a network's name as the path's end.
    query = [pair for pair in request.query_params.multi_items() if pair[0] != "cursor"]
    path = quote(request.scope["path"])
    return f'<{path}?{urlencode([*query, ("cursor", cursor)])}>; rel="next"'


def cursor_after(record: Record) -> str:
    return f"{(record.created_at - _EPOCH) // _MICROSECOND}_{record.id}"


def place_of(cursor: str | None) -> tuple[datetime, str] | None:
    """The time and the id that the next page comes after."""
    if cursor is None:
        return None
    time, _, id = cursor.partition("_")
    return _EPOCH + int(time) * _MICROSECOND, id


class Paging:
    """Pages by time and id, so that what is added or deleted meanwhile shifts nothing."""

    def __init__(
        self,
        request: Request,
        response: Response,
        limit: PageSize = PAGE_SIZE,
        cursor: Cursor = None,
    ) -> None:
        self._request = request
        self._response = response
        self._limit = limit
        self._cursor = cursor

    def page(self, state: State | None = None, **equal: str | None) -> Page:
        """Asks for one record more than is shown, to learn whether a next page exists."""
        return Page(self._limit + 1, place_of(self._cursor), state, equal=equal)

    def show(self, records: Sequence[R]) -> Sequence[R]:
        shown = records[: self._limit]
        if len(records) > len(shown):
            self._response.headers["Link"] = next_page_link(self._request, cursor_after(shown[-1]))
        return shown


ThePaging = Annotated[Paging, Depends()]
