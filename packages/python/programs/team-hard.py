"""Hard, in a team: the robot nearer the middle claims it, and the other takes ground wherever there is most.

If both made for the middle, they would wall each other in.
"""

from hard import drive_on, our_map, set_off
from inktrack import Radio
from pybricks.tools import StopWatch

SPEED = 260  # mm/s
REPORT_EVERY = 500  # ms
SILENCE = 3000

radio = Radio()
since_sent, since_heard = StopWatch(), StopWatch()
# How far out each of us last said we were.
ours = theirs = 1.0

set_off()
while True:
    if since_sent.time() > REPORT_EVERY:
        ours = our_map.how_far_out(0, 0)
        radio.send(ours)
        since_sent.reset()
    while (report := radio.receive()) is not None:
        # A team-mate with another program may send anything.
        if isinstance(report, float):
            theirs = report
            since_heard.reset()
    is_keeper = ours <= theirs or since_heard.time() > SILENCE
    drive_on(SPEED, wants_middle=is_keeper)
