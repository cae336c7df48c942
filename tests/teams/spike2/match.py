# LEGO type:standard slot:0 autostart
# The right button counts through the runs, and the left button starts one.
from spike import ColorSensor, Motor, MotorPair, PrimeHub
from spike.control import Timer, wait_for_seconds

hub = PrimeHub()
wheels = MotorPair("B", "A")
wheels.set_motor_rotation(19.6, "cm")
wheels.set_default_speed(40)
wheels.set_stop_action("hold")


def turn_to(angle):
    side = 1 if angle > hub.motion_sensor.get_yaw_angle() else -1
    for speed, short in ((20, 15), (1, 0)):
        wheels.start_tank(side * speed, -side * speed)
        while side * (angle - hub.motion_sensor.get_yaw_angle()) > short:
            pass
    wheels.stop()


def cargo():
    wheels.move(40)
    turn_to(90)
    wheels.move(2, "rotations")


def bridge():
    flag = Motor("E")
    wheels.move(10, "in")
    flag.run_for_degrees(180, 50)
    turn_to(-120)
    if ColorSensor("C").get_color() == "white":
        wheels.move_tank(20, "cm", -30, -30)
    print("flag", flag.get_degrees_counted())


runs = [cargo, bridge]
chosen = 0
while not hub.left_button.was_pressed():
    hub.light_matrix.write(chosen + 1)
    if hub.right_button.was_pressed():
        chosen = (chosen + 1) % len(runs)
        hub.speaker.beep(72, 0.1)
    wait_for_seconds(0.1)

hub.status_light.on("green")
hub.motion_sensor.reset_yaw_angle()
timer = Timer()
runs[chosen]()
hub.light_matrix.show_image("YES")
print("took", timer.now(), "s")
