"""Options, threads and signals."""

import os
import signal
import threading
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import pytest

import ecart

R = ecart.Ring("ZZ[a,b,c,d,e,f,g]", "lp")
ENDLESS = R.ideal(
    "(a+2*b+3*c+d+1)^4+e*f*g, (b-c+5*d+e+2)^4+7*a*f*g, (c+d-7*e+f+3)^4+a*b*g,"
    "(d+3*e+f-g+5)^4+a*b*c, (e-f+2*g+a+7)^4+b*c*d, (f+g+3*a-b+1)^4+c*d*e"
)


@contextmanager
def signalled(number: int) -> Iterator[None]:
    """Another thread sends a signal soon, which it can only if the call has released the GIL."""
    timer = threading.Timer(0.1, os.kill, (os.getpid(), number))
    timer.start()
    yield
    timer.join()


@pytest.mark.parametrize("threads", [1, 2])
def test_ctrl_c_stops_a_call_and_spoils_nothing(threads: int) -> None:
    signal.signal(signal.SIGINT, signal.default_int_handler)
    with ecart.options(threads=threads, time_limit=30):
        for _ in range(2):
            with signalled(signal.SIGINT), pytest.raises(KeyboardInterrupt) as caught:
                ENDLESS.std()
            assert caught.value.__context__ is None
            assert R.ideal("4*a, 6*a").std().to_text() == "2*a"


def test_a_handler_runs_during_a_call_and_may_use_the_library() -> None:
    found = []

    def handler(*_: object) -> None:
        found.append(R.ideal("4*a, 6*a").std().to_text())
        if len(found) == 3:
            raise InterruptedError
        signal.setitimer(signal.ITIMER_REAL, 0.03)

    earlier = signal.signal(signal.SIGALRM, handler)
    with ecart.options(time_limit=30), signalled(signal.SIGALRM), pytest.raises(InterruptedError):
        ENDLESS.std()
    signal.signal(signal.SIGALRM, earlier)
    assert found == ["2*a"] * 3


def test_limits_raise_and_end_with_their_block() -> None:
    with ecart.options(time_limit=0.05), ecart.options(threads=1), pytest.raises(TimeoutError):
        ENDLESS.std()
    with ecart.options(memory_limit="1M"), pytest.raises(MemoryError):
        R("(1+a)^150*(1+b)^150*(1+c)^150")
    assert len(R("(1+a)^40*(1+b)^40*(1+c)^40").terms()) == 41**3
    with pytest.raises(ecart.ArgumentError, match="threads"), ecart.options(threads=-1):
        pass


def test_threads_share_values() -> None:
    ideal = R.ideal("a^2*b+3*c, 5*a*c^2-b, b^2+a")
    with ThreadPoolExecutor(8) as pool:
        assert set(pool.map(lambda _: ideal.std(), range(40))) == {ideal.std()}


def test_a_forced_route_is_the_one_that_is_explained() -> None:
    assert "mora" in ecart.routes()
    with ecart.explain() as record, ecart.options(method="mora"):
        R.ideal("a^2*b+3*c, 5*a*c^2-b").std()
    assert (record.winner, list(record.routes)) == ("mora", ["mora"])
