# Drives to the black line, and turns along it.
# The arm is on F. Positive angles lift it.
from pybricks.parameters import Direction, Port
from pybricks.pupdevices import ColorSensor, Motor
from pybricks.robotics import DriveBase
from pybricks.tools import wait

left = Motor(Port.A, Direction.COUNTERCLOCKWISE)
right = Motor(Port.B)
arm = Motor(Port.F)
eye = ColorSensor(Port.C)
robot = DriveBase(left, right, 56, 112)
robot.use_gyro(True)

arm.run_target(300, 60)
robot.drive(200, 0)
while eye.reflection() > 20:
    wait(10)
robot.straight(80)
robot.turn(90)
robot.straight(260)
