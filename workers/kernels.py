"""The compiled search. On a first start, a child compiles it while small requests are solved."""

import gc
import logging
import multiprocessing

from app.solver.solve import are_compiled, warm_up

log = logging.getLogger(__name__)

# What a larger request may have to wait, beyond its time limit, on a slow machine.
_MOST_COMPILING_S = 600.0


class Kernels:
    def __init__(self) -> None:
        self._loaded = False
        self._compiler = multiprocessing.get_context("fork").Process(
            target=warm_up, args=(log.info,), daemon=True
        )

    @property
    def most_wait_s(self) -> float:
        return 0.0 if self._loaded else _MOST_COMPILING_S

    def prepare(self) -> None:
        if not are_compiled():
            self._compiler.start()
        self.load_if_compiled()

    def load_if_compiled(self) -> None:
        if not (self._loaded or self._compiler.is_alive()):
            warm_up(log.info)
            # Keeps the collector of each forked solve from copying the worker's pages.
            gc.freeze()
            self._loaded = True
