"""Whatever is on a port."""

import _doorway
import _missing
import _ports
from _spike3 import motor as _motor

data = _missing.NotSimulated("device.data")
get_duty_cycle = _motor.get_duty_cycle
set_duty_cycle = _motor.set_duty_cycle


def ready(port: int) -> bool:
    return _ports.kind_on(port) in _ports.DEVICE_IDS


def id(port: int) -> int:
    if not ready(port):
        raise _doorway.no_device("nothing is on that port")
    return _ports.DEVICE_IDS[_ports.kind_on(port)]
