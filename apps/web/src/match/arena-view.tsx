import type { Viewer } from '@inktrack/scene';
import { effect, useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { Badge, LoadFailed } from '../controls.tsx';
import { loadScene, useModule } from '../lazy.ts';
import type { RoomProps } from '../room/lobby.tsx';
import { text } from '../text.ts';
import { placeNames } from './name-tags.ts';
import type { Screen } from './screen.ts';

/** The 3D picture, with a name over each robot. */
export function ArenaView({ session, view, screen }: RoomProps & { screen: Screen }): JSX.Element {
  const scene = useModule(loadScene);
  const canvas = useRef<HTMLCanvasElement>(null);
  const names = useRef<HTMLDivElement>(null);
  const cannotDraw = useSignal(false);

  useEffect(() => {
    if (typeof scene !== 'object' || !canvas.current) return undefined;
    let viewer: Viewer;
    try {
      viewer = new scene.Viewer(canvas.current, {
        staged: (stage) => screen.begin(stage),
        happened: (event) => screen.note(event),
        drawn() {
          placeNames(viewer, names.current);
          screen.showTime(viewer.seconds);
        },
      });
    } catch {
      cannotDraw.value = true;
      return undefined;
    }
    screen.viewer.value = viewer;
    const stops = [
      effect(() => viewer.setCamera(screen.camera.value)),
      effect(() => {
        viewer.followed = screen.followed.value;
      }),
      session.frames.connect((frame) => viewer.receive(frame)),
    ];
    return () => {
      for (const stop of stops) stop();
      screen.viewer.value = undefined;
      viewer.dispose();
    };
  }, [scene, session, screen, cannotDraw]);

  if (scene === 'failed') return <LoadFailed />;
  if (cannotDraw.value)
    return (
      <p class="fallback" role="alert">
        {text.noWebGl}
      </p>
    );
  return (
    <>
      <canvas ref={canvas} aria-label={text.arenaView} />
      {!screen.stage.value && (
        <p class="fallback" role="status">
          {text.loading}
        </p>
      )}
      <div class={view.entrants.length > 12 ? 'names crowded' : 'names'} ref={names} aria-hidden="true">
        {view.entrants.map(({ seatId, name, colorIndex }, seat) => (
          <span key={seatId} class={seat === session.entrant.value ? 'name mine' : 'name'}>
            <Badge colorIndex={colorIndex} />
            <bdi>{name}</bdi>
            {seat === session.entrant.value && <small>{text.you}</small>}
          </span>
        ))}
      </div>
    </>
  );
}
