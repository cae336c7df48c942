import type { ClassView } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { useEarlyScene } from '../lazy.ts';
import { goTo } from '../navigation.ts';
import { NoticePage, WaitingPage } from '../pages/notice.tsx';
import { text } from '../text.ts';
import { ClassApi } from './class-api.ts';
import { forget, type Membership, membership, stepInside } from './membership.ts';
import { type News, useNews } from './news.ts';

/** A page's stay in a class. */
export interface Visit {
  member: Membership;
  api: ClassApi;
  news: News<ClassView>;
}

export interface InClass<View extends ClassView = ClassView> {
  visit: Visit;
  view: View;
}

export function ownName(view: ClassView): string | null {
  return view.role === 'host' ? null : (view.player.pupils.find(({ id }) => id === view.pupilId)?.name ?? '');
}

export function useVisit(member: Membership): Visit {
  const api = useMemo(() => new ClassApi(member.key), []);
  api.key = member.key;
  const news = useNews<ClassView>(api, '');
  const view = news.view.value;
  // The home page lists the class by these names.
  useEffect(() => {
    if (!view || membership.peek()?.key !== member.key) return;
    const [className, pupilName] = [view.name, ownName(view)];
    if (className !== member.className || pupilName !== member.pupilName)
      stepInside({ ...member, className, pupilName });
  }, [view]);
  // A countdown is too short to fetch it in.
  const isLiveSoon = view?.tournaments.some(({ isLive }) => isLive);
  useEarlyScene(isLiveSoon === true);
  return { member, api, news };
}

export function leaveForGood(member: Membership): void {
  goTo('/');
  forget(member);
}

/** What stands in the place of a page until the class has answered, or once it will not. */
export function NotInside({ visit: { news, member } }: { visit: Visit }): JSX.Element {
  if (!news.isOver) return <WaitingPage message={news.problem.value ? text.classes.offline : text.loading} />;
  return (
    <NoticePage message={member.pupilName === null ? text.classes.badLink : text.problems.badKey}>
      <button type="button" class="primary" onClick={() => leaveForGood(member)}>
        {text.classes.forget}
      </button>
    </NoticePage>
  );
}

export function OfflineAlert({ visit: { news } }: { visit: Visit }): JSX.Element {
  return <div class="alerts">{news.problem.value && <p role="alert">{text.classes.offline}</p>}</div>;
}
