from pybricks.parameters import Port
from pybricks.pupdevices import Motor
from pybricks.tools import multitask, run_task, wait

from robot import base

winch = Motor(Port.D)


async def wind():
    await wait(200)
    await winch.run_angle(800, 1440)


async def go():
    await multitask(base.straight(300), wind())
    await base.turn(-45)
    await base.straight(200)
    await wait(200)
    print("winch", winch.angle())


def run():
    run_task(go())
