import { InputError, type Program, plannedRobot, type Robot } from '@inktrack/formats';
import { effect, untracked } from '@preact/signals';
import { Workspace } from '../program/workspace.ts';
import { Session } from '../room/session.ts';
import { workshopText } from '../text/workshop.ts';
import { text } from '../text.ts';

/** Only the server can try a program, so this borrows a workbench's room for a moment. */
export async function robotFittedTo(name: string, program: Program): Promise<Robot> {
  const workspace = new Workspace({ usesTabDraft: false });
  workspace.open(name, program);
  const session = Session.forBench(workspace);
  let [isSent, stop] = [false, () => {}];
  try {
    return await new Promise((resolve, reject) => {
      stop = effect(() => {
        const problem = session.online.value ? (session.refusal.value ?? session.ended.value) : 'offline';
        const [mistake, { fit }] = [workspace.rejection.value, workspace.robot.value];
        if (mistake) reject(new InputError(workshopText.hasMistake(mistake)));
        else if (fit) resolve({ ...plannedRobot(fit.plan), name: name.trim().slice(0, 60) || workshopText.fitted });
        else if (problem) reject(new InputError(text.problems[problem]));
        else if (session.welcome.value && !isSent) {
          isSent = true;
          untracked(() => session.submitProgram());
        }
      });
    });
  } finally {
    stop();
    session.leave();
  }
}
