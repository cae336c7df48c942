import type { JSX } from 'preact';
import { goTo } from '../navigation.ts';
import { text } from '../text.ts';
import { recentMeets } from './remembered.ts';

export function RecentMeets({ most }: { most: number }): JSX.Element | null {
  const meets = recentMeets().slice(0, most);
  if (meets.length === 0) return null;
  return (
    <div class="row">
      {meets.map(({ address, meet, team }) => (
        <button key={address} type="button" onClick={() => goTo(address)}>
          {text.fllCard.backTo(meet, team ?? text.fllCard.asReferee)}
        </button>
      ))}
    </div>
  );
}
