"""Devices by their raw modes."""

import _ports
from _doorway import no_device
from _missing import NotSimulated
from pybricks.parameters import Port

__all__ = ["LWP3Device", "PUPDevice", "XboxController"]

LWP3Device = NotSimulated("LWP3Device")
XboxController = NotSimulated("XboxController")


class PUPDevice:
    """Whatever is plugged into a port. Use it to check your cables."""

    read = NotSimulated("PUPDevice.read")
    write = NotSimulated("PUPDevice.write")

    def __init__(self, port: Port) -> None:
        self._kind = _ports.kind_on(Port.value_of(port))
        if self._kind not in _ports.DEVICE_IDS:
            raise no_device(f"{port} has {_ports.KIND_NAMES[self._kind]}")

    def info(self) -> dict[str, int]:
        """Tells what is plugged in, by its `"id"`: 48 is a motor, and 61 a colour sensor."""
        return {"id": _ports.DEVICE_IDS[self._kind]}
