format: inktrack-lesson
version: 1
title: Dodge with the scanner
summary: Measure how much room there is, and steer clear of walls.
showSolution: true
setup: |
  from inktrack import Scanner
  from pybricks.parameters import Direction, Port
  from pybricks.pupdevices import Motor
  from pybricks.robotics import DriveBase
  from pybricks.tools import wait

  robot = DriveBase(Motor(Port.A, Direction.COUNTERCLOCKWISE), Motor(Port.B), 56, 112)
  scanner = Scanner()
arena:
  name: Winding passage
  size: [1800, 1800]
  objects:
    - { type: box, position: [-850, -200, 0], size: [40, 1240, 80] }
    - { type: box, position: [-350, -450, 0], size: [40, 740, 80] }
    - { type: box, position: [-600, -800, 0], size: [460, 40, 80] }
    - { type: box, position: [-330, 400, 0], size: [1000, 40, 80] }
    - { type: box, position: [160, -100, 0], size: [980, 40, 80] }
    - { type: box, position: [650, 380, 0], size: [40, 1000, 80] }
    - { type: box, position: [150, 650, 0], size: [40, 460, 80] }
    - { type: box, position: [400, 860, 0], size: [460, 40, 80] }
start: { x: -600, y: -420 }

steps:
  - title: How far is the wall?
    text: |
      The **scanner** measures how many mm it is to a wall or to ink. You tell it which way to look:
      `0` is ahead, `90` is right and `-90` is left.

      Look in each direction. Which one has the most room?
    hints:
      - Choose a direction, press **Run**, and read the number in the box under your code.
      - The passage is longest straight ahead.
    controls:
      - variable: look
        label: Look
        choices: [-90, 0, 90, 180]
    starter: |
      look = 90  # @highlight
      print("Room:", scanner.distance(look))  # @lock
    solution: |
      look = 0
      print("Room:", scanner.distance(look))
    goal:
      print: { number: 800, within: 50 }

  - title: Stop before the bump
    text: |
      This robot drives while there is more room ahead than `gap`. The scanner measures from the robot's **middle**,
      so with a small gap its nose hits the wall.

      Make it stop in the ring.
    hints:
      - If the robot goes past the ring, it needs a bigger gap.
      - The ring is about 240 mm from the wall.
    controls:
      - { variable: gap, label: Gap, min: 20, max: 500, step: 20, unit: mm }
    starter: |
      gap = 20  # @highlight
      # @lock
      robot.drive(150, 0)
      while scanner.distance(0) > gap:
          wait(10)
      robot.brake()
    solution: |
      gap = 240
      robot.drive(150, 0)
      while scanner.distance(0) > gap:
          wait(10)
      robot.brake()
    goal:
      endAt: { place: [-600, 150], within: 60 }
      seconds: 10

  - title: Left or right?
    text: |
      At a wall, a clever robot looks both ways and turns to the side with **more** room.

      This one turns to the side with less! Find the mistake, and get it through the passage.
    hints:
      - The sign `<` means "less than", and `>` means "more than".
      - The robot should turn right if the room on the right is **more** than on the left.
    starter: |
      # @lock
      while True:
          if scanner.distance(0) > 240:
              robot.drive(200, 0)
      # @end
          elif scanner.distance(70) < scanner.distance(-70):  # @highlight
              # @lock
              robot.turn(90)
          else:
              robot.turn(-90)
          wait(10)
    solution: |
      while True:
          if scanner.distance(0) > 240:
              robot.drive(200, 0)
          elif scanner.distance(70) > scanner.distance(-70):
              robot.turn(90)
          else:
              robot.turn(-90)
          wait(10)
    goal:
      visit: { places: [[-100, 170], [420, 520]], within: 120 }
      seconds: 25

  - title: Dodge without stopping
    text: |
      Now the robot is in a round arena, and it is **out** if it touches the edge or its own ink. It must not stand still, either.

      Make it swerve when there is too little room ahead.
    hints:
      - The second number in `robot.drive` is how fast the robot turns. With `0`, it goes straight on.
      - Try `robot.drive(100, 90)` in the marked line.
    arena: tron
    start: { x: -400, y: -400 }
    starter: |
      # @lock
      while True:
          if scanner.distance(0) > 300:
              robot.drive(200, 0)
          else:
      # @end
              robot.drive(100, 0)  # @highlight
          wait(10)  # @lock
    solution: |
      while True:
          if scanner.distance(0) > 300:
              robot.drive(200, 0)
          else:
              robot.drive(100, 90)
          wait(10)
    goal:
      travel: 2500
      survive: 15
