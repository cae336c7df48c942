"""The hub."""

import _hub
from _pybricks.display import LightMatrix
from _pybricks.hub_parts import Battery, Ble, Charger, ColorLight, Keypad, Speaker, System
from _pybricks.imu import IMU
from _pybricks.matrix import Matrix
from pybricks.parameters import Axis

__all__ = ["InventorHub", "PrimeHub", "ThisHub"]


def _side(axis: Matrix) -> int:
    if not isinstance(axis, (Matrix, tuple, list)) or len(axis) != 3:
        raise TypeError(f"expected an Axis, not {axis!r}")
    index = max(range(3), key=lambda each: abs(axis[each]))
    return index if axis[index] > 0 else index + 3


class PrimeHub:
    """The robot's computer, with its display, light, speaker, buttons and gyro (`imu`).

    Readings follow the robot's own axes, which is what naming the hub's sides achieves on a real one.
    """

    def __init__(
        self,
        top_side: Matrix = Axis.Z,
        front_side: Matrix = Axis.X,
        broadcast_channel: int | None = None,
        observe_channels: list[int] | None = None,
    ) -> None:
        if top_side is not Axis.Z or front_side is not Axis.X:
            _hub.claim_sides(_side(top_side), _side(front_side))
        self.battery = Battery()
        self.ble = Ble()
        self.buttons = Keypad()
        self.charger = Charger()
        self.display = LightMatrix()
        self.imu = IMU()
        self.light = ColorLight()
        self.speaker = Speaker()
        self.system = System()


InventorHub = PrimeHub
ThisHub = PrimeHub
