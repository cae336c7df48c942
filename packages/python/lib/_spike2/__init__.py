"""The workings of SPIKE App 2. The `spike` package offers them under their public names."""

import _tank
from _boot import offer


def install() -> None:
    for name in ("spike", "spike.control", "spike.operator"):
        offer(name)
    offer("hub", "_spike2.raw_hub")
    mindstorms = offer("mindstorms")
    mindstorms.control = offer("mindstorms.control", "spike.control")
    mindstorms.operator = offer("mindstorms.operator", "spike.operator")


def linger() -> None:
    """A SPIKE hub carries on after the last line, so a motor that was started keeps turning."""
    _tank.wait_for_all()
