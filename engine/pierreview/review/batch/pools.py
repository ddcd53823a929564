"""Where jobs run: in processes on this machine, or on a Dask cluster."""

import gc
import multiprocessing
import os
import signal
import sys
from collections.abc import Callable
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from threading import Thread
from typing import Any, Protocol

from pierreview.core.errors import InputError, quote


class Pool(Protocol):
    """`died` is what a future raises when its worker is lost."""

    size: int
    died: type[Exception]

    def submit(self, function: Callable[..., Any], *arguments: Any) -> Any: ...
    def restart(self) -> None: ...
    def close(self) -> None: ...


def _start_worker() -> None:
    """Leave Ctrl-C to the parent, and never outlive it."""

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    Thread(target=watch, daemon=True).start()
    gc.freeze()  # what was inherited lives on, and sweeping it would copy its pages
    gc.set_threshold(20_000, 10, 10)


class LocalPool:
    """One process for each core. Forked ones inherit the compiled rules."""

    died: type[Exception] = BrokenProcessPool

    def __init__(self, workers: int | None) -> None:
        self.size = workers or (len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1)
        self.executor = self._executor()

    def _executor(self) -> ProcessPoolExecutor:
        return ProcessPoolExecutor(
            self.size, multiprocessing.get_context("fork" if sys.platform == "linux" else None), _start_worker
        )

    def submit(self, function: Callable[..., Any], *arguments: Any) -> Any:
        try:
            return self.executor.submit(function, *arguments)
        except BrokenProcessPool as error:
            future: Future[Any] = Future()
            future.set_exception(error)
            return future

    def restart(self) -> None:
        self.close()
        self.executor = self._executor()

    def close(self) -> None:
        self.executor.shutdown(cancel_futures=True)


class DaskPool:
    """A cluster that is already running. Its scheduler gives a lost worker's jobs to another."""

    def __init__(self, address: str) -> None:
        try:
            from distributed import Client, KilledWorker
        except ImportError:
            raise InputError(
                "--scheduler needs Dask. Install PierReview with its extra: pip install '.[dask]'."
            ) from None
        try:
            self.client = Client(address, timeout=15, set_as_default=False)
            self.client.wait_for_workers(1, timeout=60)
        except (OSError, ValueError) as error:
            raise InputError(f"no Dask cluster with a worker answers at {quote(address)}: {error}") from None
        self.died: type[Exception] = KilledWorker
        self.size = sum(self.client.nthreads().values())

    def submit(self, function: Callable[..., Any], *arguments: Any) -> Any:
        return self.client.submit(function, *arguments, pure=False)

    def restart(self) -> None:
        """The cluster replaces its own workers."""

    def close(self) -> None:
        self.client.close()
