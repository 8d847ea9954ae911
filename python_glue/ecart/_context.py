"""Calls into the library: their options, their errors and Ctrl-C."""

import ctypes
import json
import threading
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import Any

from ._library import ERRORS, Handle, function, library
from ._numbers import integer
from .errors import Error


@dataclass
class Explanation:
    """The route that won the costliest call, and the counted work of each route that ran."""

    winner: str | None = None
    routes: Counter[str] = field(default_factory=Counter)
    _cost: int = field(default=-1, repr=False)

    def _add(self, record: dict[str, Any]) -> None:
        work = {route["name"]: int(route["work"]) for route in record["routes"]}
        self.routes.update(work)
        if record["winner"] and sum(work.values()) > self._cost:
            self.winner, self._cost = record["winner"], sum(work.values())


def _listen(raised: list[BaseException]) -> Iterator[int]:
    """The progress callback, in which Python runs its signal handlers.

    It does so on entering a function, where no `try` can stand yet. A generator resumes inside one.
    """
    try:
        yield 0
        while True:
            yield 0
    except GeneratorExit:
        raise
    except BaseException as error:
        raised.append(error)
    while True:
        yield 1


class _Context:
    """An `ecart_context`, which serves one call at a time."""

    def __init__(self, options: dict[str, str], hears_signals: bool) -> None:
        self.handle = Handle("ecart_context", ctypes.c_void_p(library.ecart_context_new()))
        self.raised: list[BaseException] = []
        for option in options.items():
            self.call("context_set_option", *option)
        if hears_signals:
            listener = _listen(self.raised)
            next(listener)
            self.callback = ctypes.CFUNCTYPE(ctypes.c_int)(listener.__next__)
            library.ecart_context_set_progress(self.handle.pointer, self.callback, None)

    def call(self, name: str, *arguments: Any) -> list[Any]:
        status, outputs = function(name)(self.handle, arguments)
        if self.raised:
            raise self.raised.pop()
        if status:
            error = ERRORS.get(status, Error)(
                library.ecart_context_error(self.handle.pointer).decode()
            )
            _, position = function("context_error_position")(self.handle, ())
            if any(position):
                error.line, error.column = position
            raise error
        return outputs


@dataclass
class _Settings:
    options: dict[str, str]
    explanations: tuple[Explanation, ...] = ()
    # Contexts that no call is using: for other threads, and for the main one.
    idle: tuple[list[_Context], list[_Context]] = field(default_factory=lambda: ([], []))


_DEFAULT = _Settings({})
_settings = ContextVar("ecart", default=_DEFAULT)


def call(name: str, *arguments: Any) -> list[Any]:
    """The outputs of `ecart_NAME`."""
    settings, is_main = _settings.get(), threading.current_thread() is threading.main_thread()
    idle = settings.idle[is_main]
    try:
        context = idle.pop()
    except IndexError:
        context = None
    context = context or _Context(settings.options, is_main)
    if settings.explanations:
        library.ecart_context_explain(context.handle.pointer, 1, None, None)
    outputs = context.call(name, *arguments)
    for explanation in settings.explanations:
        explanation._add(json.loads(context.call("context_explanation")[0]))
    # After an exception the context is dropped, since its listener may have ended.
    idle.append(context)
    return outputs


def handle(name: str, *arguments: Any) -> Handle:
    value: Handle = call(name, *arguments)[0]
    return value


def text(name: str, *arguments: Any) -> str:
    return str(call(name, *arguments)[0])


def number(name: str, *arguments: Any) -> int:
    return integer(call(name, *arguments)[0])


def truth(name: str, *arguments: Any) -> bool:
    return bool(call(name, *arguments)[0])


def current_options() -> dict[str, str]:
    return dict(_settings.get().options)


@contextmanager
def _under(settings: _Settings) -> Iterator[None]:
    token = _settings.set(settings)
    try:
        yield
    finally:
        _settings.reset(token)


@contextmanager
def options(
    *,
    time_limit: float | str | None = None,
    memory_limit: int | str | None = None,
    threads: int | str | None = None,
    method: str | None = None,
) -> Iterator[None]:
    """Sets options for each call in a `with` block, in this thread or task."""
    given = {
        "time_limit": time_limit,
        "memory_limit": memory_limit,
        "threads": threads,
        "method": method,
    }
    outer = _settings.get()
    values = outer.options | {key: str(value) for key, value in given.items() if value is not None}
    settings = _Settings(values, outer.explanations)
    settings.idle[False].append(_Context(values, hears_signals=False))
    with _under(settings):
        yield


@contextmanager
def explain() -> Iterator[Explanation]:
    """Records which routes the calls in a `with` block run."""
    outer, explanation = _settings.get(), Explanation()
    with _under(_Settings(outer.options, (*outer.explanations, explanation))):
        yield explanation


def routes() -> dict[str, str]:
    """The names that `options(method=...)` takes, each with a sentence."""
    lines = (line.split(maxsplit=1) for line in text("routes").splitlines())
    return {line[0]: line[1] for line in lines}
