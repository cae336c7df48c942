format: inktrack-lesson
version: 1
title: Build a Tron bot
summary: Teach your robot to find the most room, and beat the easy bot.
setup: |
  from inktrack import Scanner
  from pybricks.parameters import Direction, Port
  from pybricks.pupdevices import Motor
  from pybricks.robotics import DriveBase
  from pybricks.tools import wait

  robot = DriveBase(Motor(Port.A, Direction.COUNTERCLOCKWISE), Motor(Port.B), 56, 112)
  scanner = Scanner()
arena: tron
showSolution: true

steps:
  - title: Slow and steady
    text: |
      In **Tron**, your pen is always down. Touch any ink or the edge and you are out. The last robot driving wins.

      This robot is too fast to turn in time. A fast robot also fills the arena with ink. Help it to last longer.
    hints:
      - Tron is not a race. A slow robot uses up less room.
      - Try a speed of 100.
    start: { x: -400, y: -400 }
    controls:
      - { variable: speed, label: Speed, min: 40, max: 400, step: 20, unit: mm/s }
    starter: |
      speed = 400  # @highlight
      # @lock
      while True:
          if scanner.distance(0) > 200:
              robot.drive(speed, 0)
          else:
              robot.drive(speed, 90)
          wait(20)
    solution: |
      speed = 100
      while True:
          if scanner.distance(0) > 200:
              robot.drive(speed, 0)
          else:
              robot.drive(speed, 90)
          wait(20)
    goal:
      survive: 25

  - title: Three looks are better than one
    text: |
      One thin look can slip past something. With `def` you make an order of your own, called a **function**.
      This one, `room`, looks three ways. `min` picks the smallest number.

      It forgets one of its looks, so it misses the block. Mend it!
    hints:
      - The function measures `left`, `middle` and `right`. Which of them does `min` never get?
      - Change the marked line to `return min(left, middle, right)`.
    arena:
      name: A block
      size: [1600, 1600]
      objects:
        - { type: box, position: [140, 140, 0], size: [160, 100, 80], color: "#f08a5d" }
    start: { x: 0, y: -300 }
    starter: |
      # @lock
      def room(angle):
          left = scanner.distance(angle - 15)
          middle = scanner.distance(angle)
          right = scanner.distance(angle + 15)
      # @end
          return min(left, middle)  # @highlight
      # @lock

      print("Room ahead:", room(0))
    solution: |
      def room(angle):
          left = scanner.distance(angle - 15)
          middle = scanner.distance(angle)
          right = scanner.distance(angle + 15)
          return min(left, middle, right)

      print("Room ahead:", room(0))
    goal:
      print: { number: 400, within: 40 }

  - title: Find the best way
    text: |
      When the way ahead is blocked, the robot tries `room` on a whole **list** of directions, and steers towards one of them.

      `min` picks the direction with the **least** room. Oops! Its opposite is `max`.
    hints:
      - Change `min` to `max` in the marked line.
    start: { x: -400, y: -400 }
    starter: |
      # @hide
      def room(angle):
          return min(scanner.distance(angle - 15), scanner.distance(angle), scanner.distance(angle + 15))
      # @lock
      directions = [0, -30, 30, -60, 60, -90, 90]
      while True:
          if room(0) > 150:
              robot.drive(100, 0)
          else:
      # @end
              best = min(directions, key=room)  # @highlight
              # @lock
              robot.drive(100, 2 * best)
          wait(20)
    solution: |
      # @hide
      def room(angle):
          return min(scanner.distance(angle - 15), scanner.distance(angle), scanner.distance(angle + 15))
      # @end
      directions = [0, -30, 30, -60, 60, -90, 90]
      while True:
          if room(0) > 150:
              robot.drive(100, 0)
          else:
              best = max(directions, key=room)
              robot.drive(100, 2 * best)
          wait(20)
    goal:
      survive: 25

  - title: Beat the easy bot
    text: |
      Here comes a rival! Your bot has forgotten two things that you taught it: to take its time, and to steer towards the best direction.

      Put both back and **win**. The **1×** menu above the arena makes time go faster.
    hints:
      - A speed of 100 worked well before.
      - In step 3, the line `best = max(directions, key=room)` found the most room.
    rivals: [easy]
    seed: 2
    controls:
      - { variable: speed, label: Speed, min: 40, max: 400, step: 20, unit: mm/s }
    starter: |
      # @hide
      def room(angle):
          return min(scanner.distance(angle - 15), scanner.distance(angle), scanner.distance(angle + 15))
      # @end
      speed = 400  # @highlight
      directions = [0, -30, 30, -60, 60, -90, 90]
      while True:
          if room(0) > 150:
              robot.drive(speed, 0)
          else:
              best = 0  # @highlight
              robot.drive(speed, 2 * best)
          wait(20)
    solution: |
      # @hide
      def room(angle):
          return min(scanner.distance(angle - 15), scanner.distance(angle), scanner.distance(angle + 15))
      # @end
      speed = 100
      directions = [0, -30, 30, -60, 60, -90, 90]
      while True:
          if room(0) > 150:
              robot.drive(speed, 0)
          else:
              best = max(directions, key=room)
              robot.drive(speed, 2 * best)
          wait(20)
    goal:
      win: true
