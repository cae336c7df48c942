// What is wrong with a robot, in words, with the parts that each is about.
import { type Advice, adviceOn, practiceSeason, type Robot, robotSchema, type Season } from '@inktrack/formats';
import { remembered } from '../editing/remembered.ts';
import { adviceText, nameOfPart, workshopText } from '../text/workshop.ts';
import { clashesOf, hasFreePort } from './ports.ts';
import { nodesOf } from './tree.ts';

export interface Finding {
  words: string;
  keys: string[];
}

let season: Season | undefined;

/** The robot cannot run until these are put right. */
export const faultsOf = remembered((robot: Robot): Finding[] => {
  const clashes = clashesOf(robot).map(({ port, nodes }) => ({
    words: workshopText.clash(
      port,
      nodes.map(({ part }) => nameOfPart(part)),
      nodes.some((node) => hasFreePort(robot, node)),
    ),
    keys: nodes.map(({ key }) => key),
  }));
  if (clashes.length > 0) return clashes;
  if (robot.parts.length === 0) return [{ words: workshopText.noBody, keys: [] }];
  return (robotSchema.safeParse(robot).error?.issues ?? []).map(({ message }) => ({
    words: workshopText.sentence(message),
    keys: [],
  }));
});

function wordsFor(advice: Advice, { game }: Season): string {
  switch (advice.kind) {
    case 'tips':
    case 'tipsWhenMoved':
      return adviceText[advice.kind](advice.towards);
    case 'fewWheels':
      return adviceText.fewWheels;
    case 'covered':
      return adviceText.covered(advice.part, advice.by);
    case 'failsInspection':
      return advice.fits
        ? adviceText.tooTall(advice.size[2], game.inspectionHeightMm)
        : adviceText.tooWide(advice.size);
    default:
      return adviceText[advice.kind](advice.part);
  }
}

export const warningsOf = remembered((robot: Robot): Finding[] => {
  season ??= practiceSeason();
  const inUse = season;
  return adviceOn(robot, inUse).map((advice) => ({
    words: wordsFor(advice, inUse),
    keys: nodesOf(robot).flatMap(({ key, part }) => ('part' in advice && advice.part === part ? [key] : [])),
  }));
});
