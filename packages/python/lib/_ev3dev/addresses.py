"""Finds the port that an address such as "outA" or "in1" means."""

import _ports
from ev3dev2 import DeviceNotFound

_PLACES = ["out" + letter for letter in "ABCDEF"] + ["in" + digit for digit in "12345678"]


def name_of(port: int) -> str:
    return "ev3-ports:" + _PLACES[port]


def port_at(address: str) -> int:
    found = [port for port, place in enumerate(_PLACES) if str(address) and place.endswith(str(address).split(":")[-1])]
    if len(found) != 1:
        raise DeviceNotFound(f"{address!r} is not a port, such as OUTPUT_A or INPUT_1")
    return found[0]


def expect(address: str | None, kind: int, or_kind: int = 0, model: int = -1) -> int:
    """Without an address, the first port that has this kind of device."""
    if address is None:
        port = _ports.find(kind, model)
        if port < 0 and or_kind:
            port = _ports.find(or_kind)
        if port < 0:
            raise DeviceNotFound(f"expected {_ports.KIND_NAMES[kind]}, but this robot has none")
        return port
    port = port_at(address)
    problem = _ports.problem(port, kind, _PLACES[port])
    if problem and not (or_kind and _ports.kind_on(port) == or_kind):
        raise DeviceNotFound(problem)
    return port
