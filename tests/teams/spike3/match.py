# The right button counts through the runs, and the left button starts one.
import math

import color
import color_sensor
import motor
import motor_pair
import runloop
from hub import button, light, light_matrix, motion_sensor, port, sound

WHEEL_DIAMETER_CM = 8.8
AXLE_TRACK_CM = 14.4
PAIR = motor_pair.PAIR_1
ARM = port.D


def heading():
    return motion_sensor.tilt_angles()[0] * -0.1


async def drive(cm, velocity=500):
    degrees = round(cm / (math.pi * WHEEL_DIAMETER_CM) * 360)
    await motor_pair.move_for_degrees(PAIR, degrees, 0, velocity=velocity, stop=motor.HOLD)


async def face(target):
    while abs(target - heading()) > 0.2:
        error = target - heading()
        speed = int(math.copysign(min(200, 10 + 3 * abs(error)), error))
        motor_pair.move_tank(PAIR, speed, -speed)
        await runloop.sleep_ms(10)
    motor_pair.stop(PAIR, stop=motor.HOLD)


async def coral():
    await drive(45)
    await face(-90)
    await drive(20)


async def shipwreck():
    # Not awaited, so the arm lifts on the way.
    motor.run_for_degrees(ARM, 200, 400)
    await drive(60)
    await face(60)
    runloop.run(motor.run_for_degrees(port.B, -90, 300), drive(30))
    if color_sensor.color(port.C) == color.WHITE:
        await drive(-10)
    print("arm", motor.relative_position(ARM))


async def main():
    motor_pair.pair(PAIR, port.F, port.A)
    runs = [coral, shipwreck]
    chosen = 0
    while not button.pressed(button.LEFT):
        await light_matrix.write(str(chosen + 1))
        if button.pressed(button.RIGHT):
            chosen = (chosen + 1) % len(runs)
            await runloop.until(lambda: not button.pressed(button.RIGHT))
    light.color(light.POWER, color.GREEN)
    await sound.beep(880, 200)
    motion_sensor.reset_yaw(0)
    await runs[chosen]()
    light_matrix.show_image(light_matrix.IMAGE_HAPPY)


runloop.run(main())
