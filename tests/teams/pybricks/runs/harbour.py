from pybricks.parameters import Color, Port, Stop
from pybricks.pupdevices import ColorSensor, Motor

from robot import base

hook = Motor(Port.C, gears=[12, 36])
eye = ColorSensor(Port.F)


def run():
    hook.run_until_stalled(-200, duty_limit=50)
    hook.reset_angle(0)
    base.straight(300, then=Stop.NONE)
    base.straight(100)
    base.turn(90)
    hook.run_target(300, 120, wait=False)
    base.arc(150, angle=90)
    if eye.color() == Color.WHITE:
        base.straight(-100)
    print("hook", hook.angle())
