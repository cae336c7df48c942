import type { JSX } from 'preact';
import { goTo } from './navigation.ts';

/** A link that stays in the page, unless it is asked for in another tab. */
export function Link({ href, children, ...others }: JSX.IntrinsicElements['a'] & { href: string }): JSX.Element {
  const follow = (event: MouseEvent): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    goTo(href);
  };
  return (
    <a {...others} href={href} onClick={follow}>
      {children}
    </a>
  );
}
