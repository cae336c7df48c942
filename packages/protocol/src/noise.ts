import * as z from 'zod';

/** How far a robot strays from the ideal one. Each figure is a standard deviation, but for backlash, which is a mean. */
export interface Noise {
  /** Where a hand puts the robot down, and how it aims it. */
  placementMm: number;
  placementDeg: number;
  /** Each wheel's size. */
  wheelPercent: number;
  /** How much of a wheel's turn is lost from moment to moment. It doubles when the wheel speeds up or slows hard. */
  slipPercent: number;
  /** The play in each motor's gears. */
  backlashDeg: number;
  /** How fast the gyro wanders, and how far it misjudges each turn. */
  gyroDegPerMinute: number;
  gyroPercent: number;
  /** Of each reading: percent of a colour sensor's range, and of an ultrasonic sensor's distance. */
  sensorPercent: number;
  /** How much brighter or darker the room makes all colour readings. */
  lightPercent: number;
}

/** Estimates for a well-built robot. None was measured. */
export const USUAL_NOISE: Noise = {
  placementMm: 1.5,
  placementDeg: 0.7,
  wheelPercent: 0.3,
  slipPercent: 0.5,
  backlashDeg: 2,
  gyroDegPerMinute: 1,
  gyroPercent: 0.2,
  sensorPercent: 1,
  lightPercent: 3,
};

export const MOST_NOISE: Noise = {
  placementMm: 20,
  placementDeg: 15,
  wheelPercent: 5,
  slipPercent: 10,
  backlashDeg: 20,
  gyroDegPerMinute: 60,
  gyroPercent: 5,
  sensorPercent: 20,
  lightPercent: 25,
};

const size = (name: keyof Noise) => z.number().min(0).max(MOST_NOISE[name]);

export const noiseSchema = /* @__PURE__ */ (() =>
  z.object({
    placementMm: size('placementMm'),
    placementDeg: size('placementDeg'),
    wheelPercent: size('wheelPercent'),
    slipPercent: size('slipPercent'),
    backlashDeg: size('backlashDeg'),
    gyroDegPerMinute: size('gyroDegPerMinute'),
    gyroPercent: size('gyroPercent'),
    sensorPercent: size('sensorPercent'),
    lightPercent: size('lightPercent'),
  }) satisfies z.ZodType<Noise>)();

export const NOISE_NAMES = /* @__PURE__ */ Object.keys(USUAL_NOISE) as (keyof Noise)[];
