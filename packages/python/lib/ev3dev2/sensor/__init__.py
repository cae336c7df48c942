"""Sensor ports, and any sensor by its modes."""

import _ev3_sensors
import _ports
from _ev3dev import addresses as _addresses

INPUT_1, INPUT_2, INPUT_3, INPUT_4, INPUT_5, INPUT_6, INPUT_7, INPUT_8 = (
    "ev3-ports:in" + digit for digit in "12345678"
)

_FIRST_MODES = {
    _ports.COLOR_SENSOR: "COL-REFLECT",
    _ports.ULTRASONIC_SENSOR: "US-DIST-CM",
    _ports.FORCE_SENSOR: "TOUCH",
    _ports.GYRO_SENSOR: "GYRO-ANG",
}


class Sensor:
    _KIND = 0
    _OR_KIND = 0
    connected = True

    def __init__(self, address: str | None = None, **_keywords: object) -> None:
        self._port = (
            _addresses.expect(address, self._KIND, self._OR_KIND) if self._KIND else _addresses.port_at(address or "")
        )
        self.address = _addresses.name_of(self._port)
        self._mode = _FIRST_MODES.get(self._KIND or _ports.kind_on(self._port), "")

    @property
    def mode(self) -> str:
        return self._mode

    @mode.setter
    def mode(self, mode: str) -> None:
        """A gyro starts from 0 again when its mode changes."""
        kind = _ev3_sensors.kind_for(mode)
        _addresses.expect(self.address, kind, self._KIND)
        if kind == _ports.GYRO_SENSOR and mode != self._mode:
            _ev3_sensors.reset_gyro(self._port)
        self._mode = mode

    def value(self, n: int = 0) -> int:
        return _ev3_sensors.read(self._port, self._mode)[n]
