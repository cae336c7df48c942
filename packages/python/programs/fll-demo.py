# Six of Tidewatch's missions in one launch, from the usual start, with the Frame on the arm.
# The black lane keeps the robot on course, and its coloured marks say where each mission is.
from pybricks.hubs import PrimeHub
from pybricks.parameters import Color, Direction, Port
from pybricks.pupdevices import ColorSensor, Motor, UltrasonicSensor
from pybricks.robotics import DriveBase
from pybricks.tools import wait

NORTH, EAST, SOUTH, WEST = 0, 90, 180, 270
EYES_AHEAD = 80
MARK_WIDTH = 24
ARM_UP = 70

hub = PrimeHub()
arm = Motor(Port.F)
left_eye = ColorSensor(Port.C)
right_eye = ColorSensor(Port.D)
sonar = UltrasonicSensor(Port.E)
robot = DriveBase(Motor(Port.A, Direction.COUNTERCLOCKWISE), Motor(Port.B), 56, 112)
robot.use_gyro(True)
robot.settings(straight_speed=250, turn_rate=150)


def face(heading: float) -> None:
    robot.turn((heading - hub.imu.heading() + 180) % 360 - 180)


def finish_at(distance: float) -> None:
    """Drives on, or back, until the drive base has counted this far."""
    robot.straight(distance - robot.distance())


def find_lane(speed: float) -> None:
    """Stops with the axle over the lane."""
    robot.drive(speed, 0)
    while left_eye.reflection() + right_eye.reflection() > 40:
        wait(10)
    finish_at(robot.distance() + EYES_AHEAD + 7)


def follow_to(mark: Color, heading: float) -> None:
    """Keeps the lane between the eyes, and stops with the axle over the mark."""
    while left_eye.color() != mark or right_eye.color() != mark:
        off_course = (heading - hub.imu.heading() + 180) % 360 - 180
        off_lane = left_eye.reflection() - right_eye.reflection()
        robot.drive(150, 4 * off_course + 0.3 * off_lane)
        wait(10)
    finish_at(robot.distance() + EYES_AHEAD + MARK_WIDTH / 2)


def leave_lane(mark: Color, heading: float) -> float:
    """Turns towards a mission, and returns the count at which the robot is back on the lane."""
    follow_to(mark, EAST)
    face(heading)
    return robot.distance()


def approach(gap: float) -> None:
    """Drives until the sonar is this far from what is ahead."""
    robot.straight(sum(sonar.distance() for _ in range(5)) / 5 - gap)


def back_to_lane(lane: float) -> None:
    finish_at(lane)
    arm.run_target(300, ARM_UP)
    face(EAST)


def raise_the_flag() -> None:
    lane = leave_lane(Color.RED, NORTH)
    robot.straight(205)
    arm.run_target(150, -1)
    arm.run_target(300, ARM_UP)
    back_to_lane(lane)


def clear_the_beach() -> None:
    lane = leave_lane(Color.RED, SOUTH)
    arm.run_target(300, -3)
    robot.straight(245)
    back_to_lane(lane)


def set_the_gauge() -> None:
    lane = leave_lane(Color.GREEN, NORTH)
    arm.run_target(300, 0)
    robot.straight(150)
    robot.settings(straight_speed=80)
    robot.straight(102)
    robot.settings(straight_speed=250)
    back_to_lane(lane)


def lift_the_boat() -> None:
    lane = leave_lane(Color.YELLOW, NORTH)
    arm.run_target(300, 0)
    robot.straight(240)
    arm.run_target(60, 27)
    arm.run_target(200, 5)
    back_to_lane(lane)


def open_the_lock() -> None:
    lane = leave_lane(Color.BLUE, NORTH)
    arm.run_target(300, 0)
    approach(130)
    robot.straight(160)
    back_to_lane(lane)


def bring_in_the_buoy() -> None:
    robot.straight(-230)
    face(SOUTH)
    robot.straight(150)
    arm.run_target(200, -5)
    face(EAST + 20)
    robot.straight(450)


arm.run_target(300, ARM_UP, wait=False)
find_lane(200)
face(EAST)
raise_the_flag()
clear_the_beach()
set_the_gauge()
lift_the_boat()
open_the_lock()
bring_in_the_buoy()
