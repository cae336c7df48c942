"""The devices of the GearsBot simulator."""

import _ports
from _camera import Camera
from _ev3dev.addresses import expect
from _gearsbot import GpsReadings, LidarReadings, Pen, Radio
from _missing import UnusableClass

__all__ = ["CameraSensor", "GPSSensor", "LidarSensor", "ObjectTracker", "Pen", "Radio"]

CameraSensor = Camera
ObjectTracker = UnusableClass("ObjectTracker")


class GPSSensor(GpsReadings):
    def __init__(self, address: str | None = None) -> None:
        self._port = expect(address, _ports.GPS_SENSOR)


class LidarSensor(LidarReadings):
    def __init__(self, address: str | None = None) -> None:
        self._port = expect(address, _ports.LIDAR_SENSOR)
