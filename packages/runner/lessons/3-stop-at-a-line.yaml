format: inktrack-lesson
version: 1
title: Stop at a line
summary: Use a colour sensor, so that the robot decides for itself when to stop.
showSolution: true
setup: |
  from pybricks.parameters import Color, Direction, Port
  from pybricks.pupdevices import ColorSensor, Motor
  from pybricks.robotics import DriveBase
  from pybricks.tools import wait

  robot = DriveBase(Motor(Port.A, Direction.COUNTERCLOCKWISE), Motor(Port.B), 56, 112)
  eye = ColorSensor(Port.C)
arena:
  name: A dark line
  size: [1400, 1600]
  lines:
    - { color: "#333333", width: 100, points: [[-500, 180], [500, 180]] }
start: { x: 0, y: -400 }

steps:
  - title: What does the robot see?
    text: |
      The robot has an **eye** at its front, which looks at the floor. `eye.reflection()` tells how bright the floor is:
      100 is white, and 0 is black.

      Drive until the eye is over the dark line. What number does it print there?
    hints:
      - The number appears in the box under your code. If it is 100, the eye is over the white floor.
      - The eye is 500 mm from the middle of the line.
    controls:
      - { variable: distance, label: Distance, min: 100, max: 800, step: 25, unit: mm }
    starter: |
      distance = 200  # @highlight
      # @lock
      robot.straight(distance)
      print("I see", eye.reflection())
    solution: |
      distance = 500
      robot.straight(distance)
      print("I see", eye.reflection())
    goal:
      endAt: { place: [0, 100], within: 60 }
      print: { number: 20, within: 15 }

  - title: Wait for the dark
    text: |
      Now let the robot find the line by itself. `robot.drive(100, 0)` starts it rolling.
      The `while` loop then waits **while** the floor is brighter than `dark`. The sign `>` means "more than".

      Pick a number for `dark` that makes the robot stop at the line.
    hints:
      - The white floor reads 100, and the line reads 20.
      - Choose a number halfway between the two.
    controls:
      - { variable: dark, label: Dark means, min: 0, max: 100, step: 5 }
    starter: |
      dark = 5  # @highlight
      # @lock
      robot.drive(100, 0)
      while eye.reflection() > dark:
          wait(10)
      robot.brake()
    solution: |
      dark = 60
      robot.drive(100, 0)
      while eye.reflection() > dark:
          wait(10)
      robot.brake()
    goal:
      endAt: { place: [0, 60], within: 60 }
      seconds: 10

  - title: Red means stop
    text: |
      The eye can tell colours apart too, with `eye.color()`. The sign `!=` means "is not".

      This robot drives while the floor **is not** the wanted colour. Make it stop at the red line. One order is missing!
    hints:
      - Choose the colour first, and press **Run**. Does the robot stop?
      - After the loop, it needs the order `robot.brake()`. Type it just below the line with the arrow, with no spaces in front.
    arena:
      name: Traffic lights
      size: [1400, 1600]
      lines:
        - { color: "#00c040", width: 60, points: [[-500, -150], [500, -150]] }
        - { color: "#ffe000", width: 60, points: [[-500, 80], [500, 80]] }
        - { color: "#ff0000", width: 60, points: [[-500, 310], [500, 310]] }
    controls:
      - variable: wanted
        label: Stop at
        choices:
          - { label: Green, code: Color.GREEN }
          - { label: Yellow, code: Color.YELLOW }
          - { label: Red, code: Color.RED }
    starter: |
      wanted = Color.GREEN
      # @lock
      robot.drive(100, 0)
      while eye.color() != wanted:
          wait(10)
      print("Found it!")
      # @end
      # Stop the robot below this line.  # @highlight

      # @hide
      wait(3000)
    solution: |
      wanted = Color.RED
      robot.drive(100, 0)
      while eye.color() != wanted:
          wait(10)
      print("Found it!")
      robot.brake()
      wait(3000)  # @hide
    goal:
      endAt: { place: [0, 210], within: 60 }
      rest: 2
      seconds: 15

  - title: Keep off the edge
    text: |
      The line has moved, and behind it is the edge of the table! Write the waiting loop yourself,
      so that the robot stops at the line.
    hints:
      - Wait **while** the floor is bright. Look back at step 2 if you like. Your work here is kept.
      - The first line is `while eye.reflection() > 60:`
      - The second line is `wait(10)`, with four spaces in front.
    arena:
      name: The edge
      size: [1400, 1600]
      lines:
        - { color: "#333333", width: 100, points: [[-500, 620], [500, 620]] }
    starter: |
      robot.drive(150, 0)  # @lock
      # Write your loop below this line.  # @highlight

      robot.brake()  # @lock
    solution: |
      robot.drive(150, 0)
      while eye.reflection() > 60:
          wait(10)
      robot.brake()
    goal:
      endAt: { place: [0, 500], within: 60 }
      seconds: 15
