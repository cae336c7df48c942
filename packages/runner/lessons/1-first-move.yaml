format: inktrack-lesson
version: 1
title: Your first move
summary: Make the robot drive, back up, turn and talk.
showSolution: true
setup: |
  from pybricks.parameters import Direction, Port
  from pybricks.pupdevices import Motor
  from pybricks.robotics import DriveBase
  from pybricks.tools import wait

  robot = DriveBase(Motor(Port.A, Direction.COUNTERCLOCKWISE), Motor(Port.B), 56, 112)

steps:
  - title: Drive to the ring
    text: |
      A **program** is a list of orders for your robot. Press **Run** to see what this one does.

      The robot stops too soon! Move the slider, watch the number change in the code, and press **Run** again.
    hints:
      - The robot counts in millimetres (mm). A school ruler is 300 mm long.
      - The ring is 500 mm ahead.
    controls:
      - { variable: distance, label: Distance, min: 100, max: 800, step: 50, unit: mm }
    starter: |
      distance = 200  # @highlight
      robot.straight(distance)  # @lock
    solution: |
      distance = 500
      robot.straight(distance)
    goal:
      endAt: { place: [0, 500], within: 60 }

  - title: Back up
    text: |
      Now the ring is **behind** the robot. A number with a minus sign, like `-100`, makes it drive backwards.

      There is no slider this time. Click in the code and change the number yourself.
    hints:
      - The ring is 300 mm behind the robot.
      - Type a `-` just before the `300`.
    starter: |
      robot.straight(300)  # @highlight
    solution: |
      robot.straight(-300)
    goal:
      endAt: { place: [0, -300], within: 60 }

  - title: Turn a corner
    text: |
      The robot follows your orders from top to bottom. `robot.turn(90)` is a quarter turn to the right,
      and `robot.turn(-90)` is one to the left.

      Choose the turn. Then add an order at the end, to drive the last **400 mm**.
    hints:
      - Imagine sitting on the robot. Is the ring on your left or on your right?
      - Click on the empty line at the bottom, and type `robot.straight(400)`.
    controls:
      - variable: angle
        label: Turn
        choices:
          - { label: Left, code: -90 }
          - { label: Right, code: 90 }
          - { label: All the way back, code: 180 }
    starter: |
      angle = -90
      # @lock
      robot.straight(300)
      robot.turn(angle)
      # @end
      # Write your order below this line.  # @highlight
    solution: |
      angle = 90
      robot.straight(300)
      robot.turn(angle)
      robot.straight(400)
    goal:
      endAt: { place: [400, 300], within: 60 }
      face: { heading: 90, within: 15 }

  - title: Deliver the post
    text: |
      Drive through ring **1** and then ring **2**. Each part of the trip is **400 mm** long.

      Then make the robot say that it is done: `print("Delivered")` writes the word in the box under your code.
    hints:
      - After ring 1, turn left and drive on.
      - A left turn is `robot.turn(-90)`. Put each order on a line of its own.
      - Words need quotation marks around them, like `"Delivered"`.
    starter: |
      print("Off we go!")
      robot.straight(400)
    solution: |
      print("Off we go!")
      robot.straight(400)
      robot.turn(-90)
      robot.straight(400)
      print("Delivered")
    goal:
      visit: { places: [[0, 400], [-400, 400]], within: 60 }
      print: Delivered
