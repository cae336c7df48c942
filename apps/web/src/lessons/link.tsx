import type { JSX } from 'preact';
import { goTo } from '../navigation.ts';

/** A link that stays in the page, unless it is asked for in another tab. */
export function Link(props: JSX.IntrinsicElements['a'] & { href: string }): JSX.Element {
  const follow = (event: MouseEvent): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    goTo(props.href);
  };
  return <a {...props} onClick={follow} />;
}
