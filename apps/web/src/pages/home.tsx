import type { ComponentChildren, JSX } from 'preact';
import { CreateClass, MyClasses } from '../class/home-cards.tsx';
import { DropZone } from '../files/drop-zone.tsx';
import { OpenButtons } from '../files/open-buttons.tsx';
import { OpenReplayButton } from '../files/open-replay-button.tsx';
import { OpeningStatus, openFromHome, playReplayFile } from '../files/opening.tsx';
import { RecentMeets } from '../fll/recent-meets.tsx';
import { loadScene } from '../lazy.ts';
import { enterRoom, goTo } from '../navigation.ts';
import { recentSeats } from '../room/saved.ts';
import { text } from '../text.ts';
import { AttemptStatus, useAttempt } from './attempt.tsx';
import { CodeForm } from './code-form.tsx';
import { Brand, Footer } from './frame.tsx';
import { TrailArt } from './trail-art.tsx';

async function playAgainstBots(): Promise<void> {
  // On a slow network, the countdown would otherwise be over before there is anything to see.
  await loadScene();
  const session = await enterRoom(undefined, { name: text.defaultName });
  session.send('addBots', { level: 'easy', count: 2 });
  session.send('addBots', { level: 'medium', count: 1 });
  session.send('start', {});
}

function Offer({ title, hint, children }: { title: string; hint: string; children: ComponentChildren }): JSX.Element {
  return (
    <section class="card">
      <h2>{title}</h2>
      <p class="grow">{hint}</p>
      <div class="row">{children}</div>
    </section>
  );
}

export function HomePage(): JSX.Element {
  const playing = useAttempt();
  const hosting = useAttempt();
  return (
    <main class="home">
      <section class="hero">
        <TrailArt />
        <h1>
          <Brand />
        </h1>
        <p>{text.tagline}</p>
        <div class="row">
          <button type="button" class="primary large" onClick={() => playing.run(playAgainstBots)}>
            {text.playBots}
          </button>
          <button type="button" class="large" onClick={() => goTo('/lessons')}>
            {text.lessons.open}
          </button>
          <button type="button" class="large" onClick={() => goTo('/practice')}>
            {text.workbench.open}
          </button>
        </div>
        <AttemptStatus attempt={playing} />
      </section>
      <section class="card">
        <h2>{text.joinTitle}</h2>
        <CodeForm />
        <MyClasses isHost={false} />
      </section>
      <section class="card">
        <h2>{text.hostTitle}</h2>
        <MyClasses isHost />
        <CreateClass />
        <div class="row">
          <p class="grow hint">{text.hostHint}</p>
          <button type="button" onClick={() => hosting.run(() => enterRoom(undefined, {}))}>
            {text.host}
          </button>
        </div>
        {recentSeats()
          .filter(({ isHost }) => isHost)
          .slice(0, 2)
          .map(({ code, token }) => (
            <button key={token} type="button" onClick={() => hosting.run(() => enterRoom(code, { token }))}>
              {text.backToRoom(code)}
            </button>
          ))}
        <AttemptStatus attempt={hosting} />
      </section>
      <Offer title={text.designs.title} hint={text.designs.hint}>
        <button type="button" onClick={() => goTo('/workshop')}>
          {text.designs.newRobot}
        </button>
        <button type="button" onClick={() => goTo('/builder')}>
          {text.designs.newArena}
        </button>
        <button type="button" onClick={() => goTo('/designs')}>
          {text.designs.mine}
        </button>
      </Offer>
      <Offer title={text.fllCard.title} hint={text.fllCard.hint}>
        <button type="button" onClick={() => goTo('/fll/practice')}>
          {text.fllCard.practise}
        </button>
        <button type="button" onClick={() => goTo('/fll')}>
          {text.fllCard.setUp}
        </button>

        <RecentMeets most={3} />
      </Offer>
      <Offer title={text.teamTitle} hint={text.teamHint}>
        <OpenButtons onOpen={openFromHome} />
      </Offer>
      <Offer title={text.watching.homeTitle} hint={text.watching.homeHint}>
        <button type="button" onClick={() => goTo('/library')}>
          {text.library.title}
        </button>
        <OpenReplayButton onOpen={playReplayFile} />
      </Offer>
      <Footer />
      <OpeningStatus />
      <DropZone title={text.watching.dropEither} onDrop={openFromHome} />
    </main>
  );
}
