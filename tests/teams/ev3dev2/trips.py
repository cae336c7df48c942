from threading import Thread

from ev3dev2.motor import OUTPUT_A, OUTPUT_B, OUTPUT_D, MediumMotor, MoveDifferential, MoveSteering, SpeedRPM
from ev3dev2.sensor import INPUT_2
from ev3dev2.sensor.lego import GyroSensor
from ev3dev2.wheel import Wheel


class BalloonTire(Wheel):
    def __init__(self):
        Wheel.__init__(self, 81.6, 15)


robot = MoveDifferential(OUTPUT_A, OUTPUT_D, BalloonTire, 120)
steering = MoveSteering(OUTPUT_A, OUTPUT_D)


def swing():
    robot.on_for_distance(SpeedRPM(60), 400)
    robot.on_arc_left(30, 200, 314.16)


def tree_house():
    gyro = GyroSensor(INPUT_2)
    fork = MediumMotor(OUTPUT_B)
    lifting = Thread(target=fork.on_for_rotations, args=(50, 2))
    lifting.start()
    steering.on_for_rotations(0, 30, 2)
    robot.turn_right(20, 90)
    robot.on_for_distance(-30, 150)
    lifting.join()
    print("gyro", gyro.angle, "fork", fork.position)
