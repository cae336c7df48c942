"""Running functions side by side, on an EV3."""

from threading import Thread

import _types as _t

__all__ = ["run_parallel"]


def run_parallel(*functions: _t.Function) -> dict[_t.Function, object]:
    """Blocks until all have ended, and returns the result of each."""
    results: dict[_t.Function, object] = {}
    errors: list[Exception] = []

    def run(function: _t.Function) -> None:
        try:
            results[function] = function()
        except Exception as error:
            errors.append(error)

    threads = [Thread(target=run, args=(function,)) for function in functions]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    if errors:
        raise errors[0]
    return results
