"""Lets a block program say which of its blocks is running."""

from _doorway import call, look_up

_MARK = look_up("hub.mark")


def at(block: int) -> None:
    call(_MARK, block)
