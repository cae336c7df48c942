"""Wheel sizes, in mm."""

from math import pi as _pi


class Wheel:
    def __init__(self, diameter_mm: float, width_mm: float) -> None:
        self.diameter_mm = float(diameter_mm)
        self.width_mm = float(width_mm)
        self.circumference_mm = _pi * diameter_mm
        self.radius_mm = diameter_mm / 2


class EV3Rim(Wheel):
    def __init__(self) -> None:
        super().__init__(30, 20)


class EV3Tire(Wheel):
    def __init__(self) -> None:
        super().__init__(43.2, 21)


class EV3EducationSetRim(Wheel):
    def __init__(self) -> None:
        super().__init__(43, 26)


class EV3EducationSetTire(Wheel):
    def __init__(self) -> None:
        super().__init__(56, 28)
