from robot import base


def run():
    with open("crane.csv") as legs:
        for leg in legs:
            distance, angle = leg.split(",")
            base.straight(int(distance))
            base.turn(int(angle))
