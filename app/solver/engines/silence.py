"""Some engines print whatever their settings, on the stream where a result may be due."""

import os
from collections.abc import Iterator
from contextlib import contextmanager

_STDOUT = 1


@contextmanager
def silenced() -> Iterator[None]:
    saved = os.dup(_STDOUT)
    try:
        with open(os.devnull, "wb") as sink:
            os.dup2(sink.fileno(), _STDOUT)
        yield
    finally:
        os.dup2(saved, _STDOUT)
        os.close(saved)
