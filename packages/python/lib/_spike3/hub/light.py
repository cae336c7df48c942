"""The lights around the hub's buttons."""

import _hub
import _missing

POWER, CONNECT = range(2)


def color(light: int, color: int) -> None:
    """Colours the centre button: `light.color(light.POWER, color.RED)`."""
    if light == CONNECT:
        _missing.NoEffect("light.color(light.CONNECT)")()
    else:
        _hub.light(_hub.SPIKE_LIGHTS[color] if color in range(len(_hub.SPIKE_LIGHTS)) else 0)
