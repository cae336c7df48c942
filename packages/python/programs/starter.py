from inktrack import Pen, Scanner
from pybricks.parameters import Direction, Port
from pybricks.pupdevices import Motor
from pybricks.robotics import DriveBase
from pybricks.tools import wait

left = Motor(Port.A, Direction.COUNTERCLOCKWISE)
right = Motor(Port.B)
robot = DriveBase(left, right, 56, 112)
scanner = Scanner()
Pen().down()

while True:
    # How many mm to ink or a wall? 0 is ahead.
    if scanner.distance(0) > 250:
        robot.drive(150, -10)  # speed, turn
    elif scanner.distance(60) > scanner.distance(-60):
        robot.drive(100, 120)  # turn right
    else:
        robot.drive(100, -120)  # turn left
    wait(20)
