// How each kind of part looks. Its physics is in the sim package.
import { housingOf, type Part, type PartOf, PLUNGER_MM, poseOf, solidOfBlock } from '@inktrack/formats';
import { cosDeg, sinDeg } from '@inktrack/geometry';
import type { MeshKit } from './mesh-kit.ts';

const WHITE = '#f4f6fa';
const GREY = '#8d96a8';
const DARK = '#2b303b';
const LAMP = '#ffe9a8';
const RED = '#e5484d';
const SCREEN = '#c9dcc0';
const PLAYER = 1;

export const STUD = { spacingMm: 16, diameterMm: 9, heightMm: 3.5, most: 64 };

function block(kit: MeshKit, part: PartOf<'block'>): void {
  const { size, color, shape = 'box' } = part;
  if (shape !== 'box') {
    kit.within(poseOf(solidOfBlock(part)), () => kit.solid(solidOfBlock(part), color ?? PLAYER));
    return;
  }
  kit.box([0, 0, 0], size, color ?? PLAYER);
  const [columns, rows] = [size[0], size[1]].map((mm) => Math.floor(mm / STUD.spacingMm));
  // A slope is smooth.
  if (columns * rows > STUD.most || part.pitch % 90 !== 0) return;
  for (let column = 0; column < columns; column++) {
    for (let row = 0; row < rows; row++) {
      const x = STUD.spacingMm * (column - (columns - 1) / 2);
      const y = STUD.spacingMm * (row - (rows - 1) / 2);
      const z = (size[2] + STUD.heightMm) / 2;
      kit.detail(() => kit.cylinder([x, y, z], 'z', STUD.diameterMm, STUD.heightMm, color ?? 0.9));
    }
  }
}

function wheel(kit: MeshKit, { diameter, width }: PartOf<'wheel'>): void {
  kit.cylinder([0, 0, 0], 'x', diameter, width, DARK);
  kit.cylinder([0, 0, 0], 'x', 0.72 * diameter, width + 1, WHITE);
  // Holes in the rim show that the wheel turns.
  for (let degrees = 0; degrees < 360; degrees += 120) {
    const [y, z] = [cosDeg(degrees), sinDeg(degrees)].map((share) => 0.2 * diameter * share);
    kit.cylinder([0, y, z], 'x', 0.2 * diameter, width + 2, 0.8);
  }
}

/** A hub whose lamps make an arrow, which shows from above which way the robot faces. */
function hubTop(kit: MeshKit): void {
  kit.box([0, 8, 16], [44, 52, 1], DARK);
  for (const [column, row] of [
    [0, 2],
    [-1, 1],
    [0, 1],
    [1, 1],
    [-2, 0],
    [0, 0],
    [2, 0],
    [0, -1],
    [0, -2],
  ]) {
    kit.box([8 * column, 8 + 9 * row, 16.5], [6, 7, 1], LAMP);
  }
  kit.cylinder([0, -31, 16], 'z', 14, 3, PLAYER);
}

/** A screen at the front, and a cross of buttons behind it. */
function brickTop(kit: MeshKit): void {
  kit.box([0, 20, 16], [50, 42, 1], GREY);
  kit.box([0, 20, 16.5], [40, 30, 1], SCREEN);
  kit.box([0, -22, 16], [38, 12, 3], GREY);
  kit.box([0, -22, 16], [12, 34, 3], GREY);
  kit.box([0, -22, 17], [10, 10, 3], PLAYER);
  kit.box([0, 0, -8], [57, 89, 5], RED);
}

export function drawPart(kit: MeshKit, part: Part): void {
  const housing = housingOf(part);
  if (housing && part.type !== 'block') kit.box(housing.centre, housing.size, part.type === 'magnet' ? RED : WHITE);
  switch (part.type) {
    case 'block':
      block(kit, part);
      break;
    case 'wheel':
      wheel(kit, part);
      break;
    case 'hub':
      (part.model === 'ev3' ? brickTop : hubTop)(kit);
      break;
    case 'caster':
      kit.ball([0, 0, 0], part.diameter, GREY);
      break;
    case 'hinge':
      kit.cylinder([0, 0, 0], 'x', 8, 72, GREY);
      break;
    case 'slider':
      kit.box([0, 0, 0], [20, 12, 12], GREY);
      break;
    case 'magnet':
      kit.cylinder([0, -1, 0], 'y', 20, 3, GREY);
      break;
    case 'pen':
      kit.cylinder([0, 0, 38], 'z', 11, 60, PLAYER);
      kit.cylinder([0, 0, 4], 'z', 5, 8, 0.6);
      break;
    case 'colorSensor':
      kit.cylinder([0, 0, 0], 'y', 16, 3, DARK);
      break;
    case 'ultrasonicSensor':
      for (const x of [-14, 14]) {
        kit.cylinder([x, 0, 0], 'y', 19, 4, DARK);
        kit.cylinder([x, 1, 0], 'y', 8, 4, LAMP);
      }
      break;
    case 'forceSensor':
      kit.cylinder([0, -PLUNGER_MM / 2, 0], 'y', 12, PLUNGER_MM, DARK);
      break;
    case 'laserSensor':
      kit.cylinder([0, 0, 0], 'y', 8, 3, RED);
      break;
    case 'gyroSensor':
      kit.cylinder([0, 0, 8], 'z', 14, 2, RED);
      break;
    case 'gpsSensor':
      kit.cylinder([0, 0, 18], 'z', 3, 20, DARK);
      kit.ball([0, 0, 28], 7, LAMP);
      break;
    case 'lidarSensor':
      kit.cylinder([0, 0, 11], 'z', 20, 6, DARK);
  }
}
