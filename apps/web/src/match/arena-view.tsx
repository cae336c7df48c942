import type { Viewer } from '@inktrack/scene';
import { effect } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { Badge, LoadFailed } from '../controls.tsx';
import { loadScene, useModule } from '../lazy.ts';
import { text } from '../text.ts';
import { placeNames } from './name-tags.ts';
import type { Screen } from './screen.ts';
import { asShown, type Entrant } from './standings.ts';

interface ArenaViewProps {
  screen: Screen;
  entrants: Entrant[];
  /** The user's own seat. */
  mine?: number;
}

/** The 3D picture, with a name over each robot. */
export function ArenaView({ screen, entrants, mine = -1 }: ArenaViewProps): JSX.Element {
  const scene = useModule(loadScene);
  const canvas = useRef<HTMLCanvasElement>(null);
  const names = useRef<HTMLDivElement>(null);
  const { cannotDraw } = screen;

  useEffect(() => {
    if (typeof scene !== 'object' || !canvas.current) return undefined;
    let viewer: Viewer;
    try {
      viewer = new scene.Viewer(canvas.current, {
        staged: (stage, earlier) => screen.begin(stage, earlier),
        sought: () => screen.clearFeed(),
        failed: (recording) => (screen.damaged.value = recording),
        happened: (event) => screen.note(event),
        drawn() {
          placeNames(viewer, names.current, canvas.current?.width ?? 0);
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
    ];
    return () => {
      for (const stop of stops) stop();
      screen.viewer.value = undefined;
      viewer.dispose();
    };
  }, [scene, screen, cannotDraw]);

  if (scene === 'failed') return <LoadFailed />;
  if (cannotDraw.value)
    return (
      <p class="fallback" role="alert">
        {text.watching.noWebGl} {mine >= 0 && text.watching.stillPlays}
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
      <div class={entrants.length > 12 ? 'names crowded' : 'names'} ref={names} aria-hidden="true">
        {asShown(screen.mode.value, entrants).map(({ name, colorIndex }, seat) => (
          <span key={`${seat} ${name}`} class={seat === mine ? 'name mine' : 'name'}>
            <Badge colorIndex={colorIndex} />
            <bdi>{name}</bdi>
            {seat === mine && <small>{text.you}</small>}
          </span>
        ))}
      </div>
    </>
  );
}
