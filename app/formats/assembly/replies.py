"""Traffic in the other direction: a table's downstream rate, or the way back on a virtual link."""

from app.formats.draft import Draft, Entry
from app.formats.wording import counted

_SUFFIX = ":return"
_OTHER_END = {"source": "target", "target": "source"}


def split_replies(draft: Draft) -> None:
    """A demand of a request runs one way, so its replies become a demand of their own."""
    entries: list[Entry] = []
    for entry in draft.entries["demands"]:
        entries.append(entry)
        if entry.file not in draft.own_files and (rate := entry.fields.pop("return_mbps", 0)):
            reply = {_OTHER_END.get(key, key): value for key, value in entry.fields.items()}
            reply |= {"id": f"{reply['id']}{_SUFFIX}", "bandwidth_mbps": rate}
            if "chain" in reply:
                reply["chain"] = reply["chain"][::-1]
            entries.append(entry._replace(fields=reply))
    if added := len(entries) - len(draft.entries["demands"]):
        draft.entries["demands"] = entries
        draft.assume(
            f"The traffic back along {counted(added, 'demand')} is a demand of its own, with "
            f"`{_SUFFIX}` after its id, and its ends and chain reversed. It is routed and priced "
            "apart, and may pass other instances."
        )
