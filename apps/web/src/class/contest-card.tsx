import { type ContestMode, type DeskView, SENSOR_NAMES, type SensorName } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { Choice } from '../controls.tsx';
import { DesignPick } from '../designs/design-pick.tsx';
import { FileButton } from '../files/file-button.tsx';
import { text } from '../text.ts';
import { ArenaField, sendFile } from './arena-field.tsx';
import { ContestFacts } from './contest-facts.tsx';
import { Switch } from './switch.tsx';
import { TaskFault, useTask } from './task.tsx';
import type { InClass } from './visit.tsx';

const words = text.classes.contest;
const { practice: _practice, fll: _fll, ...MODES } = text.modes;
const LENGTHS = [15, 30, 45, 60, 90, 120, 180, 300];

export function ContestCard({ visit, view }: InClass<DeskView>): JSX.Element {
  const { api, news } = visit;
  const { contest } = view;
  const task = useTask(news.refresh);
  const save = (change: object): Promise<void> => api.tell('PATCH', '/contest', change);
  const change = (part: object): Promise<void> => task.run(() => save(part));
  // A second tick may come before the server has answered the first.
  const banned = useRef(contest.banned);
  if (!task.busy.value) banned.current = contest.banned;
  const permit = (sensor: SensorName, isPermitted: boolean): Promise<void> => {
    banned.current = SENSOR_NAMES.filter((each) => (each === sensor ? !isPermitted : banned.current.includes(each)));
    return save({ banned: banned.current });
  };
  const lengths = [...new Set([...LENGTHS, contest.seconds ?? LENGTHS[0]])].sort((a, b) => a - b);
  return (
    <section class="card">
      <div class="row">
        <h2 class="grow">{words.title}</h2>
        <Choice<ContestMode>
          label={text.game}
          options={MODES}
          value={contest.mode}
          onChoose={(mode) => change({ mode })}
        />
      </div>
      <p class="hint">{text.modeRules[contest.mode]}</p>
      <ContestFacts contest={contest} />
      <details>
        <summary>{words.more}</summary>
        <div class="stack">
          <ArenaField
            visit={visit}
            view={view}
            part="/contest"
            chosen={contest.arena}
            without={words.ownArena}
            task={task}
          />
          <div class="setting">
            <span>{words.robot}</span>
            <bdi class="grow">{contest.robot ?? words.standardRobot}</bdi>
            {contest.robot !== null && (
              <button type="button" onClick={() => change({ robot: null })}>
                {words.useStandard}
              </button>
            )}
            <FileButton
              label={words.robotFile}
              onPick={(file) => task.run(() => sendFile(api, '/contest/robot', file))}
            />
            <DesignPick kind="robot" onPick={(file) => task.run(() => sendFile(api, '/contest/robot', file))} />
          </div>
          <div class="setting">
            <label for="time-limit">{words.length}</label>
            <select
              id="time-limit"
              value={contest.seconds ?? ''}
              onChange={({ currentTarget }) => change({ seconds: Number(currentTarget.value) || null })}
            >
              <option value="">{words.ownLength}</option>
              {lengths.map((seconds) => (
                <option key={seconds} value={seconds}>
                  {words.seconds(seconds)}
                </option>
              ))}
            </select>
          </div>
          <fieldset class="bare sensor-list">
            <legend>{words.sensors}</legend>
            {SENSOR_NAMES.map((sensor) => (
              <Switch
                key={sensor}
                label={words.sensorNames[sensor]}
                checked={!contest.banned.includes(sensor)}
                task={task}
                save={(on) => permit(sensor, on)}
              />
            ))}
          </fieldset>
          <Switch
            label={words.hand}
            checked={contest.allowsHand}
            task={task}
            save={(allowsHand) => save({ allowsHand })}
          />
        </div>
      </details>
      <TaskFault task={task} />
    </section>
  );
}
