"""The brick's buttons. The back button stops the program."""

import _hub
import _tasks
import _types as _t

_BUTTONS = {
    "up": _hub.UP,
    "down": _hub.DOWN,
    "left": _hub.LEFT,
    "right": _hub.RIGHT,
    "enter": _hub.CENTER,
    "backspace": _hub.BACK,
}


def _names(buttons: str | _t.Iterable[str]) -> _t.Iterable[str]:
    return [buttons] if isinstance(buttons, str) else buttons


def _reading(name: str) -> _t.Loose:
    return property(lambda _self: _hub.held() >> _BUTTONS[name] & 1 == 1)


class Button:
    on_up = on_down = on_left = on_right = on_enter = on_backspace = None
    on_change: _t.Loose = None

    up = _reading("up")
    down = _reading("down")
    left = _reading("left")
    right = _reading("right")
    enter = _reading("enter")
    backspace = _reading("backspace")

    _state: set[str] = set()

    @property
    def buttons_pressed(self) -> list[str]:
        held = _hub.held()
        return [name for name, button in _BUTTONS.items() if held >> button & 1] if held else []

    def any(self) -> bool:
        """`True` if any button is held down now."""
        return bool(self.buttons_pressed)

    def check_buttons(self, buttons: _t.Iterable[str] = ()) -> bool:
        """Whether exactly these are down."""
        return set(self.buttons_pressed) == set(buttons)

    def process(self, new_state: set[str] | None = None) -> None:
        """Calls the `on_` functions of the buttons that have changed."""
        before, self._state = self._state, set(self.buttons_pressed) if new_state is None else new_state
        changes = [(name, name in self._state) for name in _BUTTONS if (name in before) != (name in self._state)]
        for name, down in changes:
            handler = getattr(self, "on_" + name)
            if handler:
                handler(down)
        if changes and self.on_change:
            self.on_change(changes)

    def process_forever(self) -> None:
        _tasks.block_until(self.process)

    def wait_for_pressed(self, buttons: _t.Loose, timeout_ms: float | None = None) -> bool:
        return _tasks.block_until(lambda: all(name in self.buttons_pressed for name in _names(buttons)), timeout_ms)

    def wait_for_released(self, buttons: _t.Loose, timeout_ms: float | None = None) -> bool:
        return _tasks.block_until(lambda: all(name not in self.buttons_pressed for name in _names(buttons)), timeout_ms)

    def wait_for_bump(self, buttons: _t.Loose, timeout_ms: float | None = None) -> bool:
        """Waits until a button, such as `"enter"`, is pressed and let go."""
        return self.wait_for_pressed(buttons, timeout_ms) and self.wait_for_released(buttons, timeout_ms)
