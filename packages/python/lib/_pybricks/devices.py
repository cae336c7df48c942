"""Opens a port as Pybricks does."""

import _ports
from _doorway import no_device
from _pybricks.multitasking import check_not_running
from pybricks.parameters import Port


def expect_device(port: Port, kind: int) -> int:
    """The port's number, if it has this kind of device."""
    check_not_running()
    number = Port.value_of(port)
    problem = _ports.problem(number, kind, port)
    if problem:
        raise no_device(problem)
    return number
