import type { Bout, Group } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { text } from '../text.ts';
import { nameIn, ReplayLink, type ResultsProps } from './results.tsx';

const words = text.tournaments;

function Heat({ view, own, heat }: ResultsProps & { heat: Group }): JSX.Element {
  const { round, group, members, points, through, by } = heat;
  const legs = view.bouts.filter((bout) => bout.round === round && bout.group === group && bout.state !== 'off');
  const isFinal = view.groups.filter((other) => other.round === round).length === 1;
  const rows = members
    .flatMap((member, i) => (member === null ? [] : { member, points: points[i] }))
    .sort((a, b) => b.points - a.points);
  const placeOf = (member: string, bout: Bout, leg: number): JSX.Element | string => {
    const seat = bout.sides.indexOf(member);
    if (!bout.result || seat < 0) return view.playing.includes(bout.key) ? words.undecided : '';
    const [place, hasFailed] = [text.place(bout.result.places[seat]), bout.result.failed[seat]];
    const label = words.placed(nameIn(view, member), place, leg + 1);
    return (
      <ReplayLink bout={bout} about={member} label={hasFailed ? `${label} (${words.failed})` : label}>
        {hasFailed ? '✗' : place}
      </ReplayLink>
    );
  };
  return (
    <table class="table heat" data-long={rows.length > 16}>
      <caption>
        {isFinal ? words.final : words.heat(round, group)} {by && <small>{words.by[by]}</small>}
      </caption>
      <thead>
        <tr>
          <th scope="col">{words.columns.name}</th>
          {legs.map(({ key }, leg) => (
            <th key={key} scope="col" title={words.leg(leg + 1)}>
              {leg + 1}
            </th>
          ))}
          <th scope="col">{words.columns.points}</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ member, points }) => (
          <tr key={member} data-through={through?.includes(member)} aria-current={member === own || undefined}>
            <th scope="row">
              <bdi>{nameIn(view, member)}</bdi>
              {through?.includes(member) && <span title={words.through}> ✓</span>}
            </th>
            {legs.map((bout, leg) => (
              <td key={bout.key}>{placeOf(member, bout, leg)}</td>
            ))}
            <td>{points}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** The latest round comes first. */
export function Heats({ view, own }: ResultsProps): JSX.Element {
  return (
    <div class="heats">
      {view.groups
        .toSorted((a, b) => b.round - a.round)
        .map((heat) => (
          <Heat key={`${heat.round} ${heat.group}`} view={view} own={own} heat={heat} />
        ))}
    </div>
  );
}
