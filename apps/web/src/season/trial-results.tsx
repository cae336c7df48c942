import '../styles/season.css';
import type { Season } from '@inktrack/formats';
import { type Point, placed } from '@inktrack/geometry';
import { spreadOf, successesOf, type Trial, worstOf } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { pathData } from '../study/plan.ts';
import { trialText } from '../text/season.ts';
import { regionOfTable, TablePlan, viewBoxOf } from './table-plan.tsx';
import { roundStep, scoreBars } from './trial-charts.ts';

const WALL_MM = 40;
/** The close-up is drawn in these units, whatever it magnifies. */
const CLOSE_UP = { half: 100, reach: 74, arrow: 16 };
const LEAST_REACH_MM = 2;

interface TrialProps {
  season: Season;
  trials: Trial[];
}

function Path({ trial, kind }: { trial: Trial; kind?: string }): JSX.Element {
  const data = useMemo(() => {
    const { path, end } = trial;
    const points = Array.from({ length: path.length / 2 }, (_, i): Point => [path[2 * i], path[2 * i + 1]]);
    return pathData([...points, [end.x, end.y]]);
  }, [trial]);
  return <path class={kind} d={data} />;
}

function Fan({ season, trials }: TrialProps): JSX.Element {
  const worst = worstOf(trials);
  return (
    <figure class="trial-fan">
      <h3>{trialText.paths}</h3>
      <svg
        viewBox={viewBoxOf(regionOfTable(season, WALL_MM))}
        role="img"
        aria-label={trialText.pathsPicture(trials.length)}
      >
        <TablePlan arena={season} />
        <rect class="trial-veil" x="-50%" y="-50%" width="100%" height="100%" />
        <g class="trial-paths">
          {trials.map((trial) => (
            <Path key={trial.seed} trial={trial} />
          ))}
          <Path trial={worst} kind="halo" />
          <Path trial={worst} kind="worst" />
        </g>
      </svg>
      <figcaption class="hint">{trialText.pathsKey}</figcaption>
    </figure>
  );
}

function Scatter({ trials }: Pick<TrialProps, 'trials'>): JSX.Element {
  const { middle, mm, degrees } = spreadOf(trials.map(({ end }) => end));
  const worst = worstOf(trials);
  const offsets = trials.flatMap(({ end }) => [Math.abs(end.x - middle.x), Math.abs(end.y - middle.y)]);
  const reachMm = Math.max(LEAST_REACH_MM, ...offsets);
  const { half, reach, arrow } = CLOSE_UP;
  const zoom = reach / reachMm;
  const stepMm = roundStep(reachMm);
  const grid = Array.from({ length: 9 }, (_, i) => (i - 4) * stepMm * zoom);
  return (
    <figure class="trial-scatter">
      <h3>{trialText.ends}</h3>
      <svg viewBox={`${-half} ${-half} ${2 * half} ${2 * half}`} role="img" aria-label={trialText.endsPicture}>
        <path class="grid" d={grid.map((at) => `M${at},${-half}V${half}M${-half},${at}H${half}`).join('')} />
        {[...trials.filter((trial) => trial !== worst), worst].map((trial) => {
          const [x, y] = [(trial.end.x - middle.x) * zoom, (trial.end.y - middle.y) * zoom];
          const [tip] = placed([[0, arrow]], { x, y, heading: trial.end.heading });
          return (
            <g key={trial.seed} class={trial === worst ? 'worst' : 'end'}>
              <path d={pathData([[x, y], tip])} />
              {trial === worst ? (
                <rect x={x - 3.5} y={-y - 3.5} width="7" height="7" />
              ) : (
                <circle cx={x} cy={-y} r="2.2" />
              )}
            </g>
          );
        })}
        <path class="scale" d={`M-6,0H6M0,-6V6M${8 - half},${half - 12}v5h${stepMm * zoom}v-5`} />
        <text x={11 - half} y={half - 14}>
          {trialText.mm(stepMm)}
        </text>
      </svg>
      <figcaption class="hint">{trialText.spread(mm, degrees)}</figcaption>
    </figure>
  );
}

function BarRow(props: { name: string; note?: string; share: number; figure: string | number }): JSX.Element {
  return (
    <tr>
      <th scope="row">
        <bdi>{props.name}</bdi> {props.note && <small>{props.note}</small>}
      </th>
      <td>
        <span class="trial-bar" style={{ '--share': `${100 * props.share}%` }} />
        <b>{props.figure}</b>
      </td>
    </tr>
  );
}

function Scores({ trials }: Pick<TrialProps, 'trials'>): JSX.Element {
  return (
    <section>
      <h3>{trialText.scores}</h3>
      <table class="trial-bars" aria-label={trialText.scores}>
        <thead>
          <tr>
            <th scope="col">{trialText.points}</th>
            <th scope="col">{trialText.runs}</th>
          </tr>
        </thead>
        <tbody>
          {scoreBars(trials.map(({ score }) => score)).map(({ least, most, runs }) => (
            <BarRow key={least} name={trialText.range(least, most)} share={runs / trials.length} figure={runs} />
          ))}
        </tbody>
      </table>
    </section>
  );
}

function Successes({ season, trials }: TrialProps): JSX.Element {
  const found = successesOf(trials);
  const missions = season.game.sheet.missions
    .map(({ name, lines }, index) => ({ name, lines, ...found[index] }))
    .filter(({ lines }) => lines.some(({ source }) => !source));
  const missed = missions.filter(({ successes }) => !successes).map(({ name }) => name);
  return (
    <section>
      <h3>{trialText.missions}</h3>
      <table class="trial-bars" aria-label={trialText.missions}>
        <tbody>
          {missions
            .filter(({ successes }) => successes)
            .map(({ name, best, successes }, index) => (
              <BarRow
                key={index}
                name={name}
                note={trialText.best(best)}
                share={successes / trials.length}
                figure={trialText.rate(successes, trials.length)}
              />
            ))}
        </tbody>
      </table>
      {missed.length > 0 && <p class="hint">{trialText.neverScored(missed)}</p>}
    </section>
  );
}

/** How one launch turned out over many runs with noise. */
export function TrialResults({ season, trials }: TrialProps): JSX.Element {
  if (trials.length === 0) return <p class="hint">{trialText.waiting}</p>;
  const scores = trials.map(({ score }) => score);
  const mean = scores.reduce((sum, score) => sum + score, 0) / scores.length;
  const errors = trials.flatMap(({ error }) => error ?? []);
  return (
    <div class="trial-results">
      <p class="trial-summary">{trialText.summary(trials.length, mean, Math.min(...scores), Math.max(...scores))}</p>
      {errors.length > 0 && (
        <p class="problem">{trialText.failed(errors.length, errors[0].trim().split('\n').at(-1) ?? '')}</p>
      )}
      <div class="trial-charts">
        <Fan season={season} trials={trials} />
        <Scatter trials={trials} />
      </div>
      <div class="trial-charts">
        <Successes season={season} trials={trials} />
        <Scores trials={trials} />
      </div>
    </div>
  );
}
