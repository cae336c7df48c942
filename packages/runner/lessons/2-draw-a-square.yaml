format: inktrack-lesson
version: 1
title: Draw a square
summary: Put the pen down, turn corners, and let a loop do the boring part.
showSolution: true
setup: |
  from inktrack import Pen
  from pybricks.parameters import Color, Direction, Port
  from pybricks.pupdevices import Motor
  from pybricks.robotics import DriveBase

  robot = DriveBase(Motor(Port.A, Direction.COUNTERCLOCKWISE), Motor(Port.B), 56, 112)
  pen = Pen()

steps:
  - title: Pen down
    text: |
      Your robot carries a pen, but the pen starts in the air. The order `pen.down()` puts it on the floor.

      Pick a colour that you like, and make the robot draw along the dotted line.
    hints:
      - The pen must be down **before** the robot drives.
      - Type `pen.down()` on the empty line above `robot.straight(400)`.
    controls:
      - variable: ink
        label: Ink
        choices:
          - { label: Blue, code: Color.BLUE }
          - { label: Red, code: Color.RED }
          - { label: Green, code: Color.GREEN }
          - { label: Orange, code: Color.ORANGE }
    starter: |
      ink = Color.BLUE
      pen.set_color(ink)  # @lock
      # Put the pen down below this line.  # @highlight

      robot.straight(400)  # @lock
    solution: |
      ink = Color.BLUE
      pen.set_color(ink)
      pen.down()
      robot.straight(400)
    goal:
      draw: { points: [[0, 0], [0, 400]] }

  - title: A square corner
    text: |
      Turns are measured in **degrees**. All the way round is 360 degrees.

      How many degrees make the corner of a square? Try it with the slider.
    hints:
      - A square has four corners. Together they take you all the way round.
      - Share 360 between 4 corners.
    controls:
      - { variable: angle, label: Angle, min: 0, max: 180, step: 15, unit: ° }
    starter: |
      angle = 45  # @highlight
      # @lock
      pen.down()
      robot.straight(400)
      robot.turn(angle)
      robot.straight(400)
    solution: |
      angle = 90
      pen.down()
      robot.straight(400)
      robot.turn(angle)
      robot.straight(400)
    goal:
      draw: { points: [[0, 0], [0, 400], [400, 400]] }

  - title: Say it once, do it four times
    text: |
      A **loop** repeats orders. `for side in range(2):` does the lines under it **2** times.
      The spaces in front of those lines show that they belong to the loop.

      Change the loop so that it draws the whole square.
    hints:
      - Each time round, the loop draws one side and turns one corner. How many sides has a square?
      - Change `range(2)` to `range(4)`.
    starter: |
      pen.down()  # @lock
      for side in range(2):  # @highlight
          # @lock
          robot.straight(400)
          robot.turn(90)
    solution: |
      pen.down()
      for side in range(4):
          robot.straight(400)
          robot.turn(90)
    goal:
      draw: { points: [[0, 0], [0, 400], [400, 400], [400, 0], [0, 0]], within: 30 }

  - title: Your own loop
    text: |
      Write a loop that draws this triangle. Each side is **400 mm**. Here is a loop to copy from:

      ```
      for side in range(4):
          robot.straight(400)
          robot.turn(90)
      ```
    hints:
      - A triangle has 3 sides, so the loop must go round 3 times.
      - The robot turns 360 degrees in all. Share that between 3 corners.
      - Each turn is 120 degrees. Remember the `:` at the end of the `for` line.
    starter: |
      pen.down()  # @lock
      # Write your loop below this line.  # @highlight
    solution: |
      pen.down()
      for side in range(3):
          robot.straight(400)
          robot.turn(120)
    goal:
      draw: { points: [[0, 0], [0, 400], [346, 200], [0, 0]], within: 30 }
