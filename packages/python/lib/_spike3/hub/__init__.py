"""The hub."""

import _hub
import _missing

device_uuid = _missing.NoEffect("hub.device_uuid", "00000000-0000-0000-0000-000000000000")
hardware_id = _missing.NoEffect("hub.hardware_id", "Inktrack")
temperature = _missing.NoEffect("hub.temperature", 250)
battery_temperature = _missing.NoEffect("hub.battery_temperature", 250)


def battery_voltage() -> int:
    return _hub.BATTERY_MV


def battery_current() -> int:
    return _hub.BATTERY_MA


def power_off() -> None:
    _hub.shut_down()
