"""Whether the database takes writes. One that is full or read-only still answers every query."""

import os
import shutil
from pathlib import Path

from sqlalchemy import delete

from app.store.database import UNAVAILABLE, Database, upsert
from app.store.engines import IS_READ_ONLY
from app.store.tables import bases

_LEAST_FREE_BYTES = 2**20
_TRIAL_BYTES = 256 * 1024
_TRIAL_ID = "trial write"


class WriteCheck:
    def __init__(self, database: Database) -> None:
        self._database = database
        self._in_doubt = False

    def note_failure(self) -> None:
        """A request has failed in the database. Checks now try a write, until one succeeds."""
        self._in_doubt = True

    def fault(self) -> str | None:
        """Why nothing can be stored, or None. Raises one of UNAVAILABLE if there is no answer."""
        database = self._database
        if database.is_sqlite:
            folder = Path(str(database.engine.url.database)).resolve().parent
            if shutil.disk_usage(folder).free < _LEAST_FREE_BYTES:
                return "The database's disk is full."
        else:
            with database.read() as connection:
                if connection.exec_driver_sql(IS_READ_ONLY).scalar_one():
                    return "The database is read-only."
        if self._in_doubt:
            try:
                self._try_a_write()
            except UNAVAILABLE:
                return "The database takes no writes; its disk may be full."
            self._in_doubt = False
        return None

    def _try_a_write(self) -> None:
        """With random text, which Postgres cannot compress into room that it has left."""
        text = {"text": os.urandom(_TRIAL_BYTES // 2).hex()}
        with self._database.write() as connection:
            upsert(connection, bases, {"id": _TRIAL_ID, **text}, text)
        with self._database.write() as connection:
            connection.execute(delete(bases).where(bases.c.id == _TRIAL_ID))
