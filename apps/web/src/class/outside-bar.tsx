import type { JSX } from 'preact';
import { Link } from '../link.tsx';
import { text } from '../text.ts';
import { classPath, membership, memberships } from './membership.ts';

/** A new tab is in no class, so a pupil who comes by a bookmark would think that their work was gone. */
export function OutsideBar(): JSX.Element | null {
  const ofPupils = memberships.value.filter(({ pupilName }) => pupilName !== null);
  const classes = new Map(ofPupils.map(({ classId, className }) => [classId, className]));
  if (membership.value || classes.size === 0) return null;
  return (
    <div class="class-bar row">
      <p>{text.classes.outside}</p>
      {[...classes].map(([classId, className]) => (
        <Link key={classId} class="button" href={classPath({ classId })}>
          {text.classes.backAs(className, null)}
        </Link>
      ))}
    </div>
  );
}
