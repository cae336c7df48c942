import './styles/tokens.css';
import './styles/controls.css';
import './styles/pages.css';
import './styles/room.css';
import './styles/match.css';
import './styles/project.css';
import './styles/editor.css';
import './styles/work.css';
import './styles/hub.css';
import './styles/watching.css';
import './styles/projector.css';
import './styles/library.css';
import './styles/workbench.css';
import './styles/lessons.css';
import './styles/lesson-code.css';
import './styles/measure.css';
import './styles/blocks.css';
import { type JSX, render } from 'preact';
import { lessonAddressIn } from './lessons/address.ts';
import { LessonsPage } from './lessons/lessons-page.tsx';
import { LibraryPage } from './library/library-page.tsx';
import { codeInPath, path, replayIdInPath, session, watchIdInPath } from './navigation.ts';
import { HomePage } from './pages/home.tsx';
import { JoinPage } from './pages/join.tsx';
import { NoticePage } from './pages/notice.tsx';
import { PracticePage } from './pages/practice.tsx';
import { ReplayPage } from './pages/replay.tsx';
import { WatchPage } from './pages/watch.tsx';
import { RoomPage } from './room/room-page.tsx';
import { text } from './text.ts';

function App(): JSX.Element {
  if (session.value) return <RoomPage session={session.value} />;
  if (codeInPath.value) return <JoinPage key={codeInPath.value} code={codeInPath.value} />;
  if (watchIdInPath.value) return <WatchPage key={watchIdInPath.value} watchId={watchIdInPath.value} />;
  if (replayIdInPath.value !== undefined) return <ReplayPage id={replayIdInPath.value} />;
  if (/^\/library\/?$/.test(path.value)) return <LibraryPage />;
  if (/^\/practice\/?$/.test(path.value)) return <PracticePage />;
  const lesson = lessonAddressIn(path.value);
  if (lesson) return <LessonsPage {...lesson} />;
  return path.value === '/' ? <HomePage /> : <NoticePage message={text.notFound} />;
}

const root = document.getElementById('app');
root?.replaceChildren();
if (root) render(<App />, root);
