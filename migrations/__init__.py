"""Alembic migrations, run by `vnfpr migrate`."""
