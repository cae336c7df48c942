// What every page has: the way home, a title that the browser's tab shows too, and where there is room, a footer.
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { BackToClass } from '../class/back-to-class.tsx';
import { Link } from '../link.tsx';
import logo from '../logo.svg';
import { text } from '../text.ts';

function useTabTitle(title: string | undefined): void {
  useLayoutEffect(() => {
    if (!title) return;
    document.title = text.tabTitle(title);
    return () => {
      document.title = text.app;
    };
  }, [title]);
}

export function Brand(): JSX.Element {
  return (
    <Link class="brand" href="/">
      <img src={logo} alt="" />
      {text.app}
    </Link>
  );
}

export function Footer(): JSX.Element {
  return (
    <footer class="page-footer">
      <a href="/licences.txt">{text.licences}</a>
    </footer>
  );
}

interface PageHeaderProps {
  title: string;
  /** Shown in place of the plain title. */
  heading?: ComponentChildren;
  /** Offers someone who is in a class the way back to it. */
  leadsToClass?: boolean;
  children?: ComponentChildren;
}

export function PageHeader({ title, heading, leadsToClass, children }: PageHeaderProps): JSX.Element {
  useTabTitle(title);
  return (
    <header class="page-header">
      <Brand />
      {leadsToClass && <BackToClass />}
      <h1>{heading ?? <bdi>{title}</bdi>}</h1>
      {children}
    </header>
  );
}

interface CardPageProps {
  title?: string;
  isWide?: boolean;
  /** With it, the card is a form. */
  onSubmit?(event: Event): void;
  children: ComponentChildren;
}

/** A page that is one card: a question, or a notice. */
export function CardPage({ title, isWide, onSubmit, children }: CardPageProps): JSX.Element {
  useTabTitle(title);
  const content = (
    <>
      {title && <h1>{title}</h1>}
      {children}
    </>
  );
  return (
    <main class="notice-page" data-wide={isWide}>
      <Brand />
      {onSubmit ? (
        <form class="card" onSubmit={onSubmit}>
          {content}
        </form>
      ) : (
        <section class="card">{content}</section>
      )}
      <Footer />
    </main>
  );
}
