"""Medium, in a team: only one robot has to last. The one with more room slows down to save it."""

from inktrack import Radio
from medium import drive_on, scanner, set_off
from pybricks.tools import StopWatch

BOLD_SPEED = 290  # mm/s
CAREFUL_SPEED = 230
REPORT_EVERY = 1000  # ms
SILENCE = 3000

radio = Radio()
since_sent, since_heard = StopWatch(), StopWatch()
our_room = their_room = 0

set_off()
while True:
    if since_sent.time() > REPORT_EVERY:
        our_room = sum(scanner.distance(angle) for angle in (-90, -45, 0, 45, 90))
        radio.send(our_room)
        since_sent.reset()
    while (report := radio.receive()) is not None:
        # A team-mate with another program may send anything.
        if isinstance(report, int):
            their_room = report
            since_heard.reset()
    is_alone = since_heard.time() > SILENCE
    drive_on(CAREFUL_SPEED if is_alone or our_room > their_room else BOLD_SPEED)
