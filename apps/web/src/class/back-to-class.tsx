import type { JSX } from 'preact';
import { Link } from '../link.tsx';
import { text } from '../text.ts';
import { classPath, membership } from './membership.ts';

export function BackToClass(): JSX.Element | null {
  return membership.value ? (
    <Link class="button" href={classPath(membership.value)}>
      ← {text.classes.back}
    </Link>
  ) : null;
}
