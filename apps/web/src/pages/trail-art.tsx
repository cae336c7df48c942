import { SEAT_COLORS } from '@inktrack/protocol';
import type { JSX } from 'preact';

const TRAILS = [
  { path: 'M-10 205H70a50 50 0 0 0 50-50V130a45 45 0 0 0-45-45H60', robot: 'translate(52 85) rotate(-90)' },
  { path: 'M970 70H890a50 50 0 0 0-50 50v20a45 45 0 0 0 45 45h10', robot: 'translate(905 185) rotate(90)' },
  { path: 'M190 370a40 40 0 0 1 40-40h30', robot: 'translate(270 330) rotate(90)' },
  { path: 'M770-10V10a40 40 0 0 1-40 40H710', robot: 'translate(700 50) rotate(-90)' },
];

/** The home page's backdrop: four robots and their trails. */
export function TrailArt(): JSX.Element {
  return (
    <svg class="trail-art" viewBox="0 0 960 360" preserveAspectRatio="xMidYMid slice" aria-hidden="true">
      {TRAILS.map(({ path, robot }, i) => (
        <g key={path} style={{ color: SEAT_COLORS[i] }}>
          <path d={path} fill="none" stroke="currentColor" stroke-width="5" />
          <g transform={robot}>
            <rect x="-19" y="-9" width="38" height="18" rx="4" fill="#566078" />
            <rect x="-13" y="-17" width="26" height="38" rx="4" fill="currentColor" />
            <rect x="-8" y="-2" width="16" height="19" rx="2" fill="#f4f6fa" />
            <rect x="-9" y="-22" width="18" height="7" rx="2" fill="#f4f6fa" />
          </g>
        </g>
      ))}
    </svg>
  );
}
