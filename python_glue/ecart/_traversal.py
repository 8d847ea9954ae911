"""A traversal whose steps run on an executor.

This process keeps the books. A step is a pure function of the problem and a task, so the executor
may run it anywhere, in any order and more than once.
"""

from __future__ import annotations

import pickle
from concurrent.futures import FIRST_COMPLETED, Executor, Future, wait
from functools import lru_cache
from time import monotonic

import ecart

from ._context import call, current_options, handle, options, text
from ._library import Handle
from .errors import TimeLimitError

# A batch should outweigh its journey, which takes milliseconds, and still leave work for others.
_BATCH_SECONDS = 0.1
_LARGEST_BATCH = 256


@lru_cache(maxsize=2)
def _prepared(problem: bytes) -> Handle:
    ideal, goal = pickle.loads(problem)
    return handle("traversal_new", ideal._handle, goal, False, "")


def _steps(problem: bytes, settings: dict[str, str], tasks: list[str]) -> tuple[list[str], float]:
    """The outcomes of a batch, and the seconds that a step took."""
    with options(**settings):
        traversal, start = _prepared(problem), monotonic()
        outcomes = [text("traversal_step", traversal, task) for task in tasks]
    return outcomes, (monotonic() - start) / len(tasks)


def traverse(
    ideal: ecart.Tropical, goal: str, orbits: bool, checkpoint: str, executor: Executor
) -> Handle:
    # The executor has the cores, unless the caller gives each step more.
    settings = {"threads": "1"} | current_options()
    limit, start = float(settings.get("time_limit", 0)), monotonic()
    books = handle("traversal_new", ideal._handle, goal, orbits, checkpoint)
    problem, size = pickle.dumps((ideal, goal)), 1
    running: set[Future[tuple[list[str], float]]] = set()
    try:
        while True:
            tasks = list(iter(lambda: text("traversal_next_task", books), ""))
            for first in range(0, len(tasks), size):
                running.add(executor.submit(_steps, problem, settings, tasks[first : first + size]))
            if not running:
                return handle("traversal_finish", books)
            left = start + limit - monotonic() if 0 < limit < 1e9 else None
            done, running = wait(running, left, FIRST_COMPLETED)
            if left is not None and (left < 0 or not done):
                raise TimeLimitError(f"the time limit of {limit:g} s has passed")
            for future in done:
                outcomes, seconds = future.result()
                size = int(min(_LARGEST_BATCH, 1 + _BATCH_SECONDS / max(seconds, 1e-9)))
                for outcome in outcomes:
                    call("traversal_absorb", books, outcome)
    finally:
        for future in running:
            future.cancel()
