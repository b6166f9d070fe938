"""`vnfpr migrate`: bring the database up to date."""

import argparse
import os
from typing import Any

from app.cli.errors import CommandError


def register(subparsers: Any) -> None:
    parser = subparsers.add_parser(
        "migrate",
        help="bring the service's database up to date",
        description="Create or upgrade the tables at VNFPR_DATABASE_URL. Safe to repeat.",
    )
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from app.settings import SettingError, Settings
    from app.store.database import Database, DatabaseError
    from app.store.schema import SchemaMismatch, migrate

    try:
        revision = migrate(Database(Settings.from_env(os.environ).database_url))
    except (SettingError, SchemaMismatch) as error:
        raise CommandError(str(error)) from None
    except DatabaseError as error:
        raise CommandError(f"cannot migrate the database: {error.orig}") from None
    print(f"The database is up to date, at revision {revision}.")
    return 0
