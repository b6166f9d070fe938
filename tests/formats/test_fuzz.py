"""Damaged files give a valid document or a placed message. benchmarks/fuzz.py tries many more."""

import pytest

from app.formats import SourceFile
from harness.mutations import KINDS, damaged, judge
from harness.samples import SAMPLES


@pytest.mark.parametrize("kind", SAMPLES)
def test_each_sample_imports_while_it_is_whole(kind):
    files = [SourceFile(name, text.encode()) for name, text in SAMPLES[kind].items()]
    assert judge(files).is_imported


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize(
    "seeds", [range(20), pytest.param(range(20, 300), marks=pytest.mark.slow)], ids=["few", "many"]
)
def test_a_damaged_file_is_imported_or_refused_with_its_place(kind, seeds):
    verdicts = {seed: judge(damaged(kind, seed)) for seed in seeds}
    assert {seed: each.unplaced for seed, each in verdicts.items() if each.unplaced} == {}
    assert {each.is_imported for each in verdicts.values()} == {True, False}
