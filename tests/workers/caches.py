from app.memory import MemoryCap
from workers.task import RevisionCache


def new_cache(megabytes=4096, seconds=600):
    return RevisionCache(MemoryCap(megabytes, "a test"), seconds)
