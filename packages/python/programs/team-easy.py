"""Easy, in a team: the first robot takes the risks, until its team-mate falls silent and it is the team's last."""

from easy import wander
from inktrack import Radio
from pybricks.tools import StopWatch

BOLD_SPEED = 230  # mm/s
CAREFUL_SPEED = 170
SILENCE = 2000  # ms

radio = Radio()
since_heard = StopWatch()

while True:
    radio.send("still here")
    while radio.receive():
        since_heard.reset()
    is_bold = radio.number() == 1 and since_heard.time() < SILENCE
    wander(BOLD_SPEED if is_bold else CAREFUL_SPEED)
