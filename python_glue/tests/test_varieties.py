"""Whole varieties: here, on executors, and on a cluster that loses a worker."""

import itertools
import multiprocessing
import os
import pickle
import signal
import subprocess
import sys
from collections.abc import Callable
from concurrent.futures import Executor, Future, ProcessPoolExecutor, ThreadPoolExecutor
from fractions import Fraction
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import dask
import pytest
from distributed import Client, LocalCluster

import ecart

LINE = ecart.Ring("QQ[x,y]").ideal(["x+y+2"])
CURVE = ecart.Ring("QQ[x,y,z]").ideal("x^2+2*y*z+4*x+z+8, y^2+6*x*z+x+16*z+2")


class Watched(Executor):
    """Calls `event` with the number of each batch, once it is on its way."""

    def __init__(self, inner: Executor, event: Callable[[int], object]) -> None:
        self.inner, self.event, self.count = inner, event, itertools.count(1)

    def submit(self, *arguments: Any) -> Future[Any]:
        future = self.inner.submit(*arguments)
        self.event(next(self.count))
        return future


def test_a_variety_is_what_the_program_prints() -> None:
    V = LINE.variety(prime=2, executor=None)
    program = [Path(sys.executable).with_name("ecart"), "variety", "--json", "-"]
    printed = subprocess.check_output(
        program, input="ring QQ[x,y]\nprime 2\nideal x+y+2", text=True
    )
    assert V.to_json() == printed.strip()
    assert (V.ambient, V.dimension, V.f_vector, V.vertices) == (2, 1, (1, 3), ((-1, -1),))
    assert sorted(V.rays) == [(-1, 0), (0, -1), (1, 1)]
    assert [cell.multiplicity for cell in V.cells] == [1, 1, 1]
    assert pickle.loads(pickle.dumps(V)) == V
    assert "MAXIMAL_CONES" in V.to_text("gfan")


def test_valuations_conventions_and_symmetries() -> None:
    assert LINE.variety(2, convention="min").vertices == ((1, 1),)
    assert LINE.variety(valuation="trivial").vertices == ((0, 0),)
    assert ecart.Ring("QQ[[t]][x,y]").ideal("x+y+t").variety() == LINE.variety(2)
    assert ecart.Ring("(QQ(t))[x,y]").ideal("x+y+t").variety(valuation="t") == LINE.variety(2)
    root = ecart.Tropical.parse("ring QQ[[t]][x]\nideal t^(1/2)*x^-1+1")
    assert pickle.loads(pickle.dumps(root)).variety().vertices == ((Fraction(-1, 2),),)
    orbits = LINE.variety(2, symmetry=[["y", "x"]], orbits=True)
    assert sorted(cell.orbit_size for cell in orbits.cells) == [1, 2]
    line = LINE.tropical(2)
    assert line.complex().f_vector == (1, 3, 3)
    assert (line.multiplicity((0, 0)), line.multiplicity((1, 0))) == (1, None)
    assert set(line.polyhedron((1, 0)).inequalities) == {(0, 1, -1), (1, 1, 0)}
    with pytest.raises(ecart.ArgumentError, match="either"):
        LINE.variety(2, valuation="trivial")


def test_a_curve_draws_itself_and_a_surface_falls_back_to_text() -> None:
    assert ElementTree.fromstring(LINE.variety(2)._repr_svg_()).tag.endswith("svg")
    plane = CURVE.ring.ideal("x+y+z+1").variety(2)
    assert plane._repr_svg_() is None
    assert "\nf " in plane.to_obj(box=[(-2, -2, -2), (2, 2, 2)])


def test_any_executor_gives_the_local_result() -> None:
    local, symmetric = CURVE.variety(2), LINE.tropical(2, symmetry="[y,x]")
    spawn = multiprocessing.get_context("spawn")
    for executor in (ThreadPoolExecutor(3), ProcessPoolExecutor(2, mp_context=spawn)):
        with executor:
            assert CURVE.variety(2, executor=executor).to_json() == local.to_json()
            assert symmetric.complex(orbits=True, executor=executor) == symmetric.complex(
                orbits=True
            )


def test_a_stopped_traversal_goes_on_from_its_checkpoint(tmp_path: Path) -> None:
    def stop(batch: int) -> None:
        if batch == 5:
            raise InterruptedError

    path = tmp_path / "steps"
    with ThreadPoolExecutor(1) as pool:
        with pytest.raises(InterruptedError):
            CURVE.variety(2, checkpoint=path, executor=Watched(pool, stop))
        assert path.stat().st_size > 0
        assert CURVE.variety(2, checkpoint=path, executor=pool) == CURVE.variety(2)


def test_the_time_limit_covers_the_wait_for_an_executor() -> None:
    class Stalled(Executor):
        def submit(self, *_: Any) -> Future[Any]:
            return Future()

    with ecart.options(time_limit=0.5), pytest.raises(ecart.TimeLimitError):
        CURVE.variety(2, executor=Stalled())


def test_a_dask_cluster_survives_a_killed_worker(tmp_path: Path) -> None:
    # No dashboard and no web pages, and only free ports on the loopback address.
    no_pages = {f"distributed.{part}.http.routes": [] for part in ("scheduler", "worker")}
    scheduler = {"dashboard": False, "dashboard_address": "127.0.0.1:0"}
    with (
        dask.config.set(no_pages | {"temporary-directory": str(tmp_path)}),
        LocalCluster(
            n_workers=2,
            threads_per_worker=1,
            host="127.0.0.1",
            dashboard_address=None,
            scheduler_kwargs=scheduler,
        ) as cluster,
        Client(cluster) as client,
    ):
        executor, witness = client.get_executor(), tmp_path / "killed"

        def die_once(job: Callable[..., Any], *arguments: Any) -> Any:
            if not witness.exists():
                witness.write_text(str(os.getpid()))
                os.kill(os.getpid(), signal.SIGKILL)
            return job(*arguments)

        class Deadly(Executor):
            batches = itertools.count(1)

            def submit(self, *job: Any) -> Future[Any]:
                return executor.submit(*[die_once] * (next(self.batches) == 4), *job)

        with ecart.options(time_limit=120):
            found = CURVE.variety(2, executor=Deadly())
        assert int(witness.read_text()) != os.getpid()
        assert found.to_json() == CURVE.variety(2).to_json()
