"""The small lights on a colour or distance sensor."""

import _types as _t
from _doorway import call, check, look_up

_SET = look_up("light.setLamps")


class Lamps:
    """They show beside the hub on the page. A reading works whatever they are set to, as on a real sensor."""

    def __init__(self, port: int, count: int) -> None:
        self._port = port
        self.levels: list[float] = [0] * count

    def set(self, brightness: _t.Loose) -> None:
        """One percentage for all, or one for each."""
        levels = list(brightness) if isinstance(brightness, (tuple, list)) else [brightness] * len(self.levels)
        if len(levels) != len(self.levels):
            raise ValueError(f"this sensor has {len(self.levels)} lights")
        check(call(_SET, self._port, len(levels), *levels))
        self.levels = levels
