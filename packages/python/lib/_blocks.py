"""Lets a block program say which of its blocks is running."""

from _doorway import call, look_up

_MARK = look_up("hub.mark")


def at(block: int, value: object = None) -> object:
    """Hands `value` back, so that a block can be marked again in the middle of an expression."""
    call(_MARK, block)
    return value
