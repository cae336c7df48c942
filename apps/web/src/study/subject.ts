import type { Replay } from '@inktrack/protocol/replay';
import { fetchReplay } from '../api.ts';
import { matchFileName } from '../library/file-name.ts';
import { text } from '../text.ts';
import { drawHeatMap } from './heat-map.ts';
import type { Drawing } from './plan.ts';
import { type Measure, Survey } from './survey.ts';
import { drawTrails } from './trails.ts';

/** One replay with the moment that its player shows, or several of the server's matches. */
export type Subject = { replay: Replay; tick: number } | { matchIds: string[] };
export type View = 'trails' | 'moment' | Measure;

export interface Finding extends Drawing {
  caption: string;
  /** The robots to choose from. */
  names: string[];
}

export const fileNameOf = (subject: Subject): string =>
  'replay' in subject
    ? matchFileName(subject.replay.stage.mode, subject.replay.startedAt)
    : `${subject.matchIds.length}-matches`;

/** Only one replay is in memory at a time. */
export async function surveyOf(
  subject: Subject,
  signal: AbortSignal,
  onProgress: (done: number) => void,
): Promise<Survey> {
  const survey = new Survey();
  if ('replay' in subject) await survey.add(subject.replay, signal);
  for (const [done, id] of ('matchIds' in subject ? subject.matchIds : []).entries()) {
    signal.throwIfAborted();
    onProgress(done);
    await survey.add(await fetchReplay(id), signal);
  }
  return survey;
}

export async function findTrails(
  replay: Replay,
  tick: number | undefined,
  name: string | undefined,
  signal: AbortSignal,
): Promise<Finding> {
  const { count, ...drawing } = await drawTrails(replay, { tick, name }, signal);
  const names = [...new Set(replay.stage.seats.map((seat) => seat.name))];
  return { ...drawing, names, caption: text.study.trailCount(count) };
}

export function findHeat(survey: Survey, measure: Measure, name: string | undefined): Finding {
  if (!survey.arena) throw new Error('There is no match to look at.');
  const spots = survey.spots(measure, name);
  const total = spots.reduce((sum, { weight }) => sum + weight, 0);
  const mixed = survey.arenaNames.size > 1 ? ` ${text.study.mixedArenas(survey.arena.name)}` : '';
  return {
    ...drawHeatMap(survey.arena, measure, spots),
    names: survey.names,
    caption: text.study.totals[measure](total) + mixed,
  };
}
