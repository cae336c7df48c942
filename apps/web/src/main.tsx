import './styles/tokens.css';
import './styles/controls.css';
import './styles/pages.css';
import './styles/room.css';
import './styles/match.css';
import './styles/project.css';
import './styles/hub.css';
import { type JSX, render } from 'preact';
import { codeInPath, path, session } from './navigation.ts';
import { HomePage } from './pages/home.tsx';
import { JoinPage } from './pages/join.tsx';
import { NoticePage } from './pages/notice.tsx';
import { RoomPage } from './room/room-page.tsx';
import { text } from './text.ts';

function App(): JSX.Element {
  if (session.value) return <RoomPage session={session.value} />;
  if (codeInPath.value) return <JoinPage key={codeInPath.value} code={codeInPath.value} />;
  return path.value === '/' ? <HomePage /> : <NoticePage message={text.notFound} />;
}

const root = document.getElementById('app');
root?.replaceChildren();
if (root) render(<App />, root);
