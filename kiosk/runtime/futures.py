"""Hands a result from one thread to another, without either of them waiting."""

from collections.abc import Callable
from concurrent.futures import Future
from functools import partial
from typing import TypeVar

Result = TypeVar("Result")
Next = TypeVar("Next")


def fulfil(future: Future[Result], job: Callable[[], Result]) -> None:
    """Gives the future the job's result, or its error."""
    try:
        future.set_result(job())
    except Exception as error:
        future.set_exception(error)


def once_done(first: Future[Result], then: Callable[[Result], Future[Next]]) -> Future[Next]:
    """The result of `then`, which begins when `first` has its own. An error skips it."""
    last: Future[Next] = Future()

    def go_on(_first: object) -> None:
        try:
            second = then(first.result())
        except Exception as error:
            last.set_exception(error)
        else:
            second.add_done_callback(lambda _second: fulfil(last, second.result))

    first.add_done_callback(go_on)
    return last


def result_of(job: Callable[..., Result], *arguments: object) -> Future[Result]:
    """A future that is already done."""
    future: Future[Result] = Future()
    fulfil(future, partial(job, *arguments))
    return future
