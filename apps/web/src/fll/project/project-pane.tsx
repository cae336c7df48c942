import type { Program } from '@inktrack/formats';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { DropZone } from '../../files/drop-zone.tsx';
import { ProjectBar } from '../../files/file-bar.tsx';
import { openProgram } from '../../files/opening.tsx';
import type { OpenFiles } from '../../files/picked.ts';
import { useModule } from '../../lazy.ts';
import { CodeEditor } from '../../program/code-editor.tsx';
import { Console } from '../../program/console.tsx';
import { fll } from '../../text/fll.ts';
import { text } from '../../text.ts';
import { Rejection } from '../alerts.tsx';
import type { MeetSession } from '../meet-session.ts';
import { launch } from '../table/launching.ts';
import { ConflictCard } from './conflict-card.tsx';
import { FitOffer } from './fit-offer.tsx';
import { changesBetween } from './merge.ts';
import type { TeamProject } from './team-project.ts';

const loadMateLines = () => import('./mate-lines.ts');

function Losses({ project }: { project: TeamProject }): JSX.Element | null {
  const losses = project.losses.value;
  if (!losses) return null;
  return (
    <div class="row compact reason">
      <p class="grow" role="alert">
        {fll.project.replacedBy(losses.by, Object.keys(losses.files))}
      </p>
      <button type="button" onClick={() => project.restoreLosses()}>
        {fll.project.bringBack}
      </button>
      <button type="button" class="icon" aria-label={text.close} onClick={() => (project.losses.value = undefined)}>
        ×
      </button>
    </div>
  );
}

/** The team's one project, and what it prints. */
export function ProjectPane({ session, project }: { session: MeetSession; project: TeamProject }): JSX.Element {
  const { workspace, state } = project;
  const module = useModule(loadMateLines);
  const extension = useMemo(
    () => (typeof module === 'object' ? module.mateLines(session, workspace) : undefined),
    [module, session, workspace],
  );
  const open = useMemo((): OpenFiles => {
    const take = (name: string, program: Program): void => {
      if (session.mates.peek().length > 0 && !confirm(fll.project.openCheck)) return;
      workspace.open(name, program);
      project.opened.value = program;
    };
    return (files) => openProgram(files, take);
  }, [session, project, workspace]);
  if (state.value === 'loading') return <p class="fallback">{text.loading}</p>;
  const [conflict] = project.conflicts.value;
  return (
    <div class="program">
      <ProjectBar workspace={workspace} onOpen={open} />
      <CodeEditor
        workspace={workspace}
        extension={extension}
        changesBetween={changesBetween}
        onSubmit={() => launch(session)}
      />
      {conflict && <ConflictCard conflict={conflict} onChoose={(side) => project.resolve(conflict, side)} />}
      <Losses project={project} />
      <FitOffer session={session} project={project} />
      <Rejection session={session} what="robot" />
      <p class="save-state" data-state={state.value}>
        {fll.project.states[state.value]}
      </p>
      <Console workspace={workspace} emptyHint={fll.project.consoleEmpty} />
      <DropZone kinds={fll.project.dropKinds} onDrop={open} />
    </div>
  );
}
