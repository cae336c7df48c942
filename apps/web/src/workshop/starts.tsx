import { BUILTIN_ROBOTS, InputError, type Program, type Robot } from '@inktrack/formats';
import { thumbnailOf } from '@inktrack/scene/editing';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { OpenButtons } from '../files/open-buttons.tsx';
import { OpeningStatus, openProgram } from '../files/opening.tsx';
import { editingText } from '../text/editing.ts';
import { workshopText } from '../text/workshop.ts';
import { bareRobot } from './bare-robot.ts';
import { robotFittedTo } from './fitting.ts';
import { lookOfRobot } from './rules.ts';

const PICTURE = { width: 300, height: 220 };

function Preset({ robot, about, onChoose }: { robot: Robot; about: string; onChoose(): void }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    canvas.current
      ?.getContext('2d')
      ?.putImageData(thumbnailOf(lookOfRobot(robot), PICTURE.width, PICTURE.height), 0, 0);
  }, [robot]);
  return (
    <button type="button" class="start-card" onClick={onChoose}>
      <canvas ref={canvas} class="preset-picture" {...PICTURE} />
      {robot.name}
      <small>{about}</small>
    </button>
  );
}

export function Starts({ begin }: { begin(robot: Robot): void }): JSX.Element {
  const presets = useMemo(
    () => Object.entries({ bare: bareRobot, ...BUILTIN_ROBOTS }).map(([id, make]) => ({ id, robot: make() })),
    [],
  );
  const fitting = useSignal<{ problem?: string } | undefined>(undefined);
  const isShown = useRef(true);
  useEffect(
    () => () => {
      isShown.current = false;
    },
    [],
  );
  const fit = (name: string, program: Program): void => {
    fitting.value = {};
    robotFittedTo(name, program).then(
      (robot) => isShown.current && begin(robot),
      (error) =>
        (fitting.value = { problem: error instanceof InputError ? error.message : editingText.failed(String(error)) }),
    );
  };
  return (
    <>
      {presets.map(({ id, robot }) => (
        <Preset key={id} robot={robot} about={workshopText.presets[id]} onChoose={() => begin(robot)} />
      ))}
      <section class="row fit-start" aria-label={workshopText.fit}>
        <p class="grow">
          <b>{workshopText.fit}</b> <span class="hint">{workshopText.fitHint}</span>
        </p>
        <OpenButtons onOpen={(files) => openProgram(files, fit)} />
        <OpeningStatus />
        {fitting.value && (
          <p
            class={fitting.value.problem ? 'problem outcome' : 'outcome'}
            role={fitting.value.problem ? 'alert' : 'status'}
          >
            {fitting.value.problem ?? workshopText.fitting}
          </p>
        )}
      </section>
    </>
  );
}
