// Which of a class's pages the address leads to, and as whom.

import { type ClassView, KEY_PREFIX } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect } from 'preact/hooks';
import { codeInPath, goTo, path } from '../navigation.ts';
import { CardPage } from '../pages/frame.tsx';
import { NoticePage, WaitingPage } from '../pages/notice.tsx';
import { text } from '../text.ts';
import { TournamentPage } from '../tournament/tournament-page.tsx';
import { ClassApi, inWords } from './class-api.ts';
import { Desk } from './desk.tsx';
import { DoorPage } from './door-page.tsx';
import { type Membership, membership, memberships, stepInside } from './membership.ts';
import { ProjectorPage } from './projector-page.tsx';
import { PupilPage } from './pupil-page.tsx';
import { useTask } from './task.tsx';
import { NotInside, ownName, useVisit } from './visit.tsx';

const ADDRESS = /^\/class\/([0-9a-f]{20})(?:\/tournaments\/([0-9a-f]{20}))?(\/projector)?\/?$/;

interface Place {
  isProjector: boolean;
  tournamentId: string | undefined;
}

function Inside({ member, isProjector, tournamentId }: Place & { member: Membership }): JSX.Element {
  const visit = useVisit(member);
  const view = visit.news.view.value;
  if (!view || visit.news.isOver) return <NotInside visit={visit} />;
  if (isProjector && view.role === 'host')
    return <ProjectorPage visit={visit} view={view} tournamentId={tournamentId} />;
  if (tournamentId) return <TournamentPage key={tournamentId} visit={visit} view={view} id={tournamentId} />;
  if (view.role === 'pupil') return <PupilPage visit={visit} view={view} />;
  return <Desk visit={visit} view={view} />;
}

/** The key is tried before it is kept, so that an old link cannot take the place of a good one. */
function ByLink({ secret }: { secret: string }): JSX.Element {
  const task = useTask();
  const enter = (): Promise<void> =>
    task.run(async () => {
      const view = await new ClassApi(secret).ask<ClassView>('GET', '');
      // The address bar may be on a projector.
      history.replaceState(null, '', location.pathname);
      stepInside({ classId: view.id, className: view.name, key: secret, pupilName: ownName(view) });
    });
  useEffect(() => void enter(), []);
  const fault = task.fault.value;
  if (!fault) return <WaitingPage message={text.loading} />;
  if (fault.problem === 'badKey') return <NoticePage message={text.classes.badLink} />;
  return (
    <NoticePage message={inWords(fault)}>
      <button type="button" class="primary" onClick={enter}>
        {text.tryAgain}
      </button>
    </NoticePage>
  );
}

/** A computer may be shared, so a new tab asks a pupil who they are. */
function WhoAreYou({ classId, isProjector }: Place & { classId: string }): JSX.Element {
  const known = memberships.value.filter((each) => each.classId === classId);
  const host = known.find(({ pupilName }) => pupilName === null);
  const isPlain = host && (isProjector || known.length === 1);
  useLayoutEffect(() => {
    if (isPlain) stepInside(host);
  }, [isPlain]);
  if (known.length === 0) return <NoticePage message={text.classes.notInClass} />;
  return (
    <CardPage title={text.classes.whoAreYou}>
      {known.map((member) => (
        <button key={member.key} type="button" class="primary" onClick={() => stepInside(member)}>
          {member.pupilName === null ? text.classes.asTeacher : text.continueAs(member.pupilName)}
        </button>
      ))}
      <button type="button" onClick={() => goTo('/')}>
        {text.classes.someoneElse}
      </button>
    </CardPage>
  );
}

export function ClassPages(): JSX.Element {
  const member = membership.value;
  // A link that differs only in its key loads no new page by itself.
  useEffect(() => {
    const reload = (): void => location.reload();
    addEventListener('hashchange', reload);
    return () => removeEventListener('hashchange', reload);
  }, []);
  if (codeInPath.value) return <DoorPage key={codeInPath.value} code={codeInPath.value} />;
  const [, classId, tournamentId, projector] = ADDRESS.exec(path.value) ?? [];
  if (!classId) return <NoticePage message={text.notFound} />;
  if (location.hash.startsWith(`#${KEY_PREFIX}`)) return <ByLink secret={location.hash.slice(1)} />;
  const place = { isProjector: projector !== undefined, tournamentId };
  if (member?.classId !== classId) return <WhoAreYou classId={classId} {...place} />;
  return <Inside key={`${classId} ${member.pupilName === null || member.key}`} member={member} {...place} />;
}
