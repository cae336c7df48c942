"""Messages between robots. Each is a value in a named mailbox."""

import json

import _types as _t
from _doorway import call, check, look_up

_SEND = look_up("radio.send")
_NEXT = look_up("radio.next")
_READ = look_up("radio.read")
_SENDER = look_up("radio.sender")
_CLEAR = look_up("radio.clear")

TO_ALL = -1
TO_TEAM = -2

_MOST_MESSAGE_BYTES = 500


def send(to: int, mailbox: str, value: object) -> None:
    text = json.dumps([mailbox, value])
    if len(text.encode()) > _MOST_MESSAGE_BYTES:
        raise ValueError(f"a radio message holds at most {_MOST_MESSAGE_BYTES} bytes")
    check(call(_SEND, text, to))


def take() -> tuple[str, _t.Loose, int] | None:
    """The oldest message's mailbox, value and sender."""
    while length := call(_NEXT, 0):
        data = b"".join(call(_READ, offset).to_bytes(3, "big") for offset in range(0, length, 3))
        try:
            mailbox, value = json.loads(data[:length])
            hash(mailbox)
        except (ValueError, TypeError, RuntimeError):  # fmt: skip
            continue  # Another robot's nonsense must not end this program.
        return mailbox, value, call(_SENDER, 0)
    return None


def clear() -> None:
    call(_CLEAR, 0)
