// The score sheet of FIRST LEGO League's 2026-27 season, in our own words. docs/fll.md says where scorers disagree.
import { type MissionDraft, type Sheet, sheetSchema } from './sheet.ts';
import { INSPECTION, PRECISION } from './table.ts';

type LineDraft = MissionDraft['lines'][number];

const yes = (id: string, text: string, points: number, more: Partial<LineDraft> = {}): LineDraft => ({
  id,
  text,
  points: [0, points],
  ...more,
});

const count = (id: string, text: string, each: number, most: number, more: Partial<LineDraft> = {}): LineDraft => ({
  id,
  text,
  points: Array.from({ length: most + 1 }, (_, i) => i * each),
  ...more,
});

const after = (...lines: string[]) => ({ needs: lines.map((line) => ({ line })) });

const mission = (id: string, name: string, lines: LineDraft[]): MissionDraft => ({
  id,
  name: `${id.toUpperCase()} ${name}`,
  lines,
});

/** The mission scores nothing if equipment touches its model at the end. */
function handsOff({ id, name, needs = [], lines }: MissionDraft): MissionDraft {
  const touch = yes(`${id}-touch`, 'Equipment is touching the model', 0);
  return { id, name, needs: [...needs, { line: touch.id, is: 0 }], lines: [...lines, touch] };
}

const MISSIONS: MissionDraft[] = [
  handsOff(
    mission('m01', 'Drone Survey', [
      yes('m01-drone', 'The drone is off the mat', 20),
      yes('m01-map', 'The map is flipped, with its marker in the area', 10, after('m01-drone')),
    ]),
  ),
  mission('m02', 'Exploding Seeds', [count('m02-seeds', 'Seeds off the stalk', 10, 3)]),
  mission('m03', 'Flip the Rock', [
    yes('m03-flag', 'The flag is down', 20),
    yes('m03-rock', 'The rock is back in place', 10, after('m03-flag')),
  ]),
  handsOff({
    ...mission('m04', 'Lucky Leaves', [
      yes('m04-first', 'One leaf is off', 10),
      yes('m04-second', 'The second leaf is off too', 20, after('m04-first', 'm04-kept')),
      yes('m04-kept', 'The katydid kept its place', 0, { initial: 1 }),
      yes('m04-outside', 'The katydid ends outside its habitat', 0),
    ]),
    needs: [{ line: 'm04-outside', is: 0 }],
  }),
  handsOff(
    mission('m05', 'Reaching Roots', [
      {
        id: 'm05-root',
        text: 'The root',
        points: [0, 10, 20],
        choices: [{ text: 'not out' }, { text: 'partly out' }, { text: 'fully out' }],
      },
    ]),
  ),
  mission('m06', 'Leafcutter Frenzy', [
    yes('m06-ant', 'The ant is touching the nest', 0),
    count('m06-fragments', 'Leaf fragments in the nest', 10, 4, after('m06-ant')),
  ]),
  handsOff(
    mission('m07', 'Humongous Fungus', [
      yes('m07-out', 'The mycelium is fully out', 20),
      count('m07-links', 'Links with the other table', 10, 2, { ...after('m07-out'), needsOpponent: true }),
    ]),
  ),
  mission('m08', 'Tangled', [yes('m08-vine', 'The vine is on the mat', 30)]),
  handsOff(
    mission('m09', 'Research Platform', [
      yes('m09-platform', 'The platform is up', 10),
      yes('m09-camera', 'The camera is out', 10),
      yes('m09-seed', 'The seed is off the tree', 10),
    ]),
  ),
  handsOff(
    mission('m10', 'Fragile Microhabitats', [count('m10-habitats', 'Habitats left in place', 10, 2, { initial: 2 })]),
  ),
  mission('m11', 'Window to the Past', [yes('m11-cover', 'The cover is down on the mat', 20)]),
  handsOff(
    mission('m12', 'Forest Elder', [
      yes('m12-cane', 'The cane is up against the tree', 20),
      yes('m12-tie', 'The tie is round the post', 10),
    ]),
  ),
  mission('m13', 'Keystone Species', [
    yes('m13-species', 'The team’s species is on the platform, and the young trees are up', 30),
  ]),
  mission('m14', 'Seeds of Renewal', [
    count('m14-station', 'Seeds in the station', 5, 4),
    count('m14-mat', 'Of those, seeds that also touch the mat', 5, 4, { atMost: 'm14-station' }),
  ]),
  handsOff(
    mission('m15', 'Biocentric Architecture', [
      yes('m15-canopy', 'The canopy is done', 10),
      yes('m15-skylight', 'The skylight is done', 10),
      yes('m15-hatch', 'The hatch is done', 10),
      {
        id: 'm15-dock',
        text: 'The dock, which scores if the part that matches it is done',
        points: [0, 10, 10, 10],
        choices: [
          { text: 'not chosen' },
          { text: 'mine (canopy)', ...after('m15-canopy') },
          { text: 'city (skylight)', ...after('m15-skylight') },
          { text: 'farm (hatch)', ...after('m15-hatch') },
        ],
      },
    ]),
  ),
];

export function bioglowSheet(): Sheet {
  const missions = [INSPECTION, ...MISSIONS, PRECISION];
  return sheetSchema.parse({ format: 'inktrack-sheet', version: 1, name: 'BIOGLOW 2026-27', missions });
}
