"""Hard: race across open floor, save space in tight spots, and keep to the middle, where the boundary comes last.

It drives right up to a line before it turns, which leaves little gap for a rival to slip through.
"""

from math import cos, radians, sin, sqrt
from random import randint, uniform

from inktrack import Pen, Scanner
from pybricks.hubs import PrimeHub
from pybricks.parameters import Direction, Port
from pybricks.pupdevices import Motor, UltrasonicSensor
from pybricks.robotics import DriveBase
from pybricks.tools import wait

TOP_SPEED = 380  # mm/s
LOW_SPEED = 60
CORNER_SPEED = 40
PACE = 0.8  # mm/s for each mm of room at our sides
BRAKING = 2  # mm/s for each mm of room ahead
TURN_RATE = 220  # degrees/s

TOO_CLOSE = 60  # mm
ROBOT_TOO_CLOSE = 320
CLEARANCE = 14
PLAN_AHEAD = 500

FIRST_TURN = 80  # degrees
DIRECTIONS = range(-150, 151, 10)  # degrees to the right
TURN_COST = 0.7  # how much of its score a U-turn loses

hub = PrimeHub()
robot = DriveBase(Motor(Port.A, Direction.COUNTERCLOCKWISE), Motor(Port.B), 56, 112)
robot.settings(straight_acceleration=1000, turn_acceleration=1500)
scanner = Scanner()
eyes = UltrasonicSensor(Port.E)
Pen().down()


class Map:
    """Works out where we are from how far the wheels have rolled, and which way. The middle is at (0, 0)."""

    def __init__(self) -> None:
        # Tron starts us 7/10 of the way out, facing about 25 degrees to the right of the middle.
        # So the boundary behind us is the other 3/10 away.
        outwards = 180 - 25
        self.start_radius = max(TOO_CLOSE, scanner.distance(outwards)) * 7 / 3
        self.x = self.start_radius * sin(radians(outwards))
        self.y = self.start_radius * cos(radians(outwards))
        self.driven = robot.distance()

    def point(self, angle: float, distance: float) -> tuple[float, float]:
        """Where we would be if we turned by this angle and drove this far."""
        heading = radians(hub.imu.heading() + angle)
        return self.x + distance * sin(heading), self.y + distance * cos(heading)

    def update(self) -> None:
        driven = robot.distance()
        self.x, self.y = self.point(0, driven - self.driven)
        self.driven = driven

    def how_far_out(self, angle: float, distance: float) -> float:
        """0 if that point is in the middle, and 1 if it is as far out as we started."""
        x, y = self.point(angle, distance)
        return sqrt(x * x + y * y) / self.start_radius


def room(angle: int) -> int:
    """How far can we drive this way without brushing against anything?"""
    # The scanner cannot see robots, but the ultrasonic sensor can.
    if abs(angle) <= 50 and eyes.distance() < ROBOT_TOO_CLOSE:
        return 0
    free = scanner.distance(angle)
    for offset in (-30, -10, 10, 30):
        distance = scanner.distance(angle + offset)
        sideways = distance * sin(radians(abs(offset)))
        if sideways < CLEARANCE:
            free = min(free, distance)
    return free


def score(angle: int, wants_middle: bool) -> float:
    """The best way has plenty of room, needs only a small turn, and leads towards the middle. Luck settles ties."""
    free = room(angle)
    straightness = 1 - TURN_COST * abs(angle) / 180
    centrality = 1 / (1 + our_map.how_far_out(angle, min(free, PLAN_AHEAD)) ** 2) if wants_middle else 1
    return free * straightness * centrality * uniform(1, 1.1)


def safe_speed(ahead: int) -> float:
    """Slow in a narrow place, to make it last, and slow before a corner."""
    sides = (scanner.distance(-90) + scanner.distance(90)) / 2
    return max(LOW_SPEED, min(PACE * sides, BRAKING * (ahead - TOO_CLOSE)))


def turn(angle: int) -> None:
    """Keeps rolling, because turning on the spot could take us back over our own ink."""
    robot.drive(CORNER_SPEED, TURN_RATE if angle > 0 else -TURN_RATE)
    wait(1000 * abs(angle) / TURN_RATE)
    robot.drive(LOW_SPEED, 0)
    wait(120)


def set_off() -> None:
    """If everyone set off straight ahead, we would all meet in the middle."""
    turn(randint(0, FIRST_TURN))


def drive_on(top_speed: float, wants_middle: bool) -> None:
    our_map.update()
    ahead = room(0)
    if ahead > TOO_CLOSE:
        robot.drive(min(top_speed, safe_speed(ahead)), 0)
        wait(30)
    else:
        robot.drive(CORNER_SPEED, 0)
        turn(max(DIRECTIONS, key=lambda angle: score(angle, wants_middle)))


our_map = Map()

if __name__ == "__main__":
    set_off()
    while True:
        drive_on(TOP_SPEED, wants_middle=True)
