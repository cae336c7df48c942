"""The workings of Pybricks v3 and 4.0. The `pybricks` package offers them under their public names."""

from _boot import offer
from _pybricks.palette import Palette


def install() -> None:
    for name in ("parameters", "tools", "hubs", "pupdevices", "robotics"):
        offer("pybricks." + name)
    offer("inktrack")
    parameters = offer("pybricks.parameters")
    parameters.Color = Palette(parameters.Color)


def linger() -> None:
    """A hub stops its motors as soon as the program ends."""
