format: inktrack-lesson
version: 1
title: Follow a line
summary: Steer with two eyes along a winding road, and then race against the clock.
showSolution: true
setup: |
  from pybricks.parameters import Color, Direction, Port
  from pybricks.pupdevices import ColorSensor, Motor
  from pybricks.robotics import DriveBase
  from pybricks.tools import wait

  robot = DriveBase(Motor(Port.A, Direction.COUNTERCLOCKWISE), Motor(Port.B), 56, 112)
  left_eye = ColorSensor(Port.C)
  right_eye = ColorSensor(Port.D)
arena: bends

steps:
  - title: Drive in a curve
    text: |
      `robot.drive` takes two numbers: how fast to **go**, and how fast to **turn**. If it does both at once, the robot drives in a curve.

      Find the turn that keeps it on the road.
    hints:
      - If the robot leaves the road on the outside of the bend, it needs to turn more.
      - The right number is between 15 and 25.
    arena: blank
    controls:
      - { variable: turn, label: Turn, min: -40, max: 40, step: 5, unit: °/s }
    starter: |
      turn = 5  # @highlight
      # @lock
      robot.drive(140, turn)
      wait(9000)  # 9000 milliseconds are 9 seconds
      robot.brake()
    solution: |
      turn = 20
      robot.drive(140, turn)
      wait(9000)  # 9000 milliseconds are 9 seconds
      robot.brake()
    goal:
      visit: { places: [[800, 60]], within: 80 }
      stayNear:
        within: 80
        points:
          [
            [0, 0],
            [14, 104],
            [54, 200],
            [117, 283],
            [200, 346],
            [296, 386],
            [400, 400],
            [504, 386],
            [600, 346],
            [683, 283],
            [746, 200],
            [786, 104],
            [800, 0],
          ]

  - title: Two eyes
    text: |
      The line runs between the robot's two eyes. **If** the left eye sees dark, the line is bending left, so the robot steers left.
      `elif` means "or else, if". `while True:` repeats for ever.

      The robot does not steer right yet. Mend the marked line.
    hints:
      - Look at the order that steers left. Steering right is the opposite.
      - Change the `0` in the marked line to `70`.
    starter: |
      # @lock
      while True:
          if left_eye.reflection() < 50:
              robot.drive(80, -70)
          elif right_eye.reflection() < 50:
      # @end
              robot.drive(80, 0)  # @highlight
          # @lock
          else:
              robot.drive(160, 0)
          wait(10)
    solution: |
      while True:
          if left_eye.reflection() < 50:
              robot.drive(80, -70)
          elif right_eye.reflection() < 50:
              robot.drive(80, 70)
          else:
              robot.drive(160, 0)
          wait(10)
    goal:
      visit: { places: [[-367, 600], [0, 0]], within: 90 }
      stayNear: { line: 1, within: 90 }

  - title: Smooth steering
    text: |
      Here is a neater way. Take one eye's number from the other's. The bigger that **difference** is, the harder the robot steers.

      It has to reach the ring in time. Make it faster, and give it enough steering for the bends.
    hints:
      - Change one slider at a time. A faster robot needs more steering.
      - Try a speed of 200, with steering at 2.
    controls:
      - { variable: speed, label: Speed, min: 50, max: 400, step: 10, unit: mm/s }
      - { variable: steering, label: Steering, min: 0, max: 4, step: 0.2 }
    starter: |
      speed = 100  # @highlight
      steering = 0.2  # @highlight
      # @lock
      while True:
          difference = left_eye.reflection() - right_eye.reflection()
          robot.drive(speed, steering * difference)
          wait(10)
    solution: |
      speed = 200
      steering = 2
      while True:
          difference = left_eye.reflection() - right_eye.reflection()
          robot.drive(speed, steering * difference)
          wait(10)
    goal:
      visit: { places: [[367, -600]], within: 90 }
      stayNear: { line: 1, within: 90 }
      seconds: 20

  - title: Park at the end
    text: |
      The road ends at a red spot, but `while True:` never stops. Your robot has learnt a new question, `on_red()`.
      Change the loop, so that it goes on only while the robot is **not** on red.

      Tip: the **1×** menu above the arena makes time go faster.
    hints:
      - Python knows the word `not`.
      - Swap `True` for `not on_red()`. Keep the `:` at the end.
    starter: |
      # @hide
      def on_red():
          return left_eye.color() == Color.RED and right_eye.color() == Color.RED
      # @end
      while True:  # @highlight
          # @lock
          difference = left_eye.reflection() - right_eye.reflection()
          robot.drive(200, 2 * difference)
          wait(10)
      robot.brake()
    solution: |
      # @hide
      def on_red():
          return left_eye.color() == Color.RED and right_eye.color() == Color.RED
      # @end
      while not on_red():
          difference = left_eye.reflection() - right_eye.reflection()
          robot.drive(200, 2 * difference)
          wait(10)
      robot.brake()
    goal:
      stayNear: { line: 1, within: 90 }
      endAt: { place: [1010, 540], within: 100 }
      seconds: 45
