"""The settings of a motor's controller, or of one of a drive base's two."""

import _types as _t
from _doorway import call, check, look_up
from _missing import NoEffect, NotSimulated

_GET = look_up("control.get")
_SET = look_up("control.set")

MOTOR, DISTANCE, HEADING = range(3)


def up_and_down(acceleration: _t.Loose) -> tuple[_t.Loose, _t.Loose]:
    """An acceleration is one number, or one for speeding up and one for slowing down."""
    return (
        (acceleration[0], acceleration[1]) if isinstance(acceleration, (tuple, list)) else (acceleration, acceleration)
    )


def one_or_both(up: int, down: int) -> int | tuple[int, int]:
    return up if up == down else (up, down)


class Control:
    """The fine settings of a motor or drive base. With empty brackets, each call tells you its settings."""

    pid = NoEffect("control.pid", (15000, 7500, 1800, 8, 15))
    trajectory = NotSimulated("control.trajectory")

    def __init__(self, owner: _t.Loose, axis: int, scale: float) -> None:
        self._owner = owner
        self._axis = axis
        self.scale = scale

    def _access(self, first: int, *values: float | None) -> _t.Loose:
        port = self._owner.port_number
        if all(value is None for value in values):
            return tuple(round(call(_GET, port, self._axis, first + i)) for i in range(len(values)))
        for i, value in enumerate(values):
            if value is not None:
                check(call(_SET, port, self._axis, first + i, value))
        return None

    def limits(
        self, speed: float | None = None, acceleration: _t.Loose = None, torque: float | None = None
    ) -> _t.Loose:
        """Sets the top speed (degrees or mm a second), its gain each second, and the turning force in mNm."""
        up, down = up_and_down(acceleration)
        old = self._access(0, speed, up, down, torque)
        return old and (old[0], one_or_both(old[1], old[2]), old[3])

    def target_tolerances(self, speed: float | None = None, position: float | None = None) -> _t.Loose:
        """Sets how slow (a second) and how near (in degrees or mm) counts as having arrived."""
        return self._access(4, speed, position)

    def stall_tolerances(self, speed: float | None = None, time: float | None = None) -> _t.Loose:
        """Sets how slow (degrees or mm a second), and for how many milliseconds, counts as stuck."""
        return self._access(6, speed, time)

    def done(self) -> bool:
        """`True` once the last move has finished."""
        return self._owner.done()

    def stalled(self) -> bool:
        """`True` if it is trying to move but is stuck."""
        return self._owner.stalled()
