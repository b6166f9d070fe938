"""A user's own packages, with the same names as ours."""

from pathlib import Path


def write_foreign(folder: Path, *files: str) -> None:
    for name in files:
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text("raise SystemExit('foreign code ran')")


def hiding_our_packages(folder: Path) -> dict[str, str]:
    """Writes all three into the folder, and returns the variables that put it first on the path."""
    write_foreign(folder, "app/__init__.py", "workers/__init__.py", "migrations/__init__.py")
    return {"PYTHONPATH": str(folder)}
