// The choice of a robot or an arena in a room or on a workbench.
import { InputError } from '@inktrack/formats';
import type { RobotChoice } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { loadBringing, useModule } from '../lazy.ts';
import type { Session } from '../room/session.ts';
import { text } from '../text.ts';
import { DesignSelect } from './design-select.tsx';
import { designIdIn } from './options.ts';

type Bringing = Awaited<ReturnType<typeof loadBringing>>;

/** A failure of the work changes nothing, and is shown among the session's alerts. */
export async function bringTo(session: Session, work: (bringing: Bringing) => Promise<unknown>): Promise<void> {
  session.rejection.value = undefined;
  try {
    await work(await loadBringing());
  } catch (error) {
    session.rejection.value = error instanceof InputError ? error.message : text.loadFailed;
  }
}

export function takeRobot(session: Session, choice: Partial<RobotChoice>): void {
  session.workspace.chooseRobot(choice);
  session.submitRobot({ waits: !choice.fitted });
}

/** Saved work has a copy of its robot, which follows the design for as long as this browser has that. */
export function useLatestRobot({ workspace }: Session): void {
  const { own } = workspace.shown.value.robot;
  useEffect(() => {
    if (!own || !designIdIn(own.id)) return;
    loadBringing()
      .then(({ robotFor }) => robotFor(own.id))
      .then((latest) => {
        if (latest.text !== own.text && workspace.shown.peek().robot.own === own)
          workspace.chooseRobot({ own: latest });
      })
      // The copy serves if the design is gone, or is in the middle of a change.
      .catch(() => {});
  }, [own?.id]);
}

export function RobotSelect({ session, withStandard }: { session: Session; withStandard?: boolean }): JSX.Element {
  const bringing = useModule(loadBringing);
  const builtIn = typeof bringing === 'object' ? bringing.builtInRobots : [];
  const { own } = session.workspace.shown.value.robot;
  const none = withStandard
    ? { id: 'standard', name: text.robots.standard }
    : { id: '', name: text.designs.chooseRobot };
  return (
    <DesignSelect
      kind="robot"
      label={text.designs.robot}
      chosen={own ?? none}
      builtIn={builtIn.filter(({ id }) => withStandard || id !== 'standard')}
      onChoose={(option) =>
        bringTo(session, async ({ robotFor }) => takeRobot(session, { fitted: false, own: await robotFor(option) }))
      }
      onFile={(file) => bringTo(session, async ({ choiceIn }) => takeRobot(session, await choiceIn(file)))}
    />
  );
}
