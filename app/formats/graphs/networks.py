"""Choosing among the networks of a file that holds several."""

from app.formats.draft import Draft
from app.formats.wording import choices
from app.schema.faults import InvalidInput, quote


def choose_network(draft: Draft, name: str, ids: list[str]) -> int:
    """The index of the only network, or of the one that `--network` names. Raises InvalidInput."""
    if not ids:
        raise InvalidInput.because(f"{name} holds no network.")
    wanted = draft.options.network
    if len(ids) == 1 and wanted not in ids:
        draft.networks += ids
        return 0
    # Networks without distinct ids go by their number.
    names = ids if all(ids) and len(set(ids)) == len(ids) else [str(n + 1) for n in range(len(ids))]
    draft.networks += names
    if wanted not in names:
        problem = f"no network {quote(wanted)}" if wanted else f"{len(ids)} networks"
        raise InvalidInput.because(
            f"{name} holds {problem}. Choose one with --network (over HTTP, ?network=): "
            f"{choices(names)}."
        )
    if others := [each for each in names if each != wanted]:
        draft.notes.append(f"{name}: took the network {quote(wanted)}, and not {choices(others)}.")
    return names.index(wanted)
