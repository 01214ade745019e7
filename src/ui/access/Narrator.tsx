import { useEffect, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { planeWords, sentences } from '../../scene/teaching/narration';
import { announce, speech } from '../../state/speech';
import { isMoving, stageOf } from '../../state/stage';
import { getState, subscribe, type AppState } from '../../state/store';
import { resultsSince, turnsSince } from './news';
import './preferences.css';

/** How long a change must stand before it is told, and the least time between two announcements. */
const PAUSE_MILLISECONDS = 500;

const TOLD = [
  'sheet',
  'settings',
  'view',
  'selection',
  'revealed',
  'answered',
  'busy',
  'playing',
  'remarks',
] as const;

/** While things move or are pending only changes of state are told; results and the description wait for rest. */
function narrate(describePlane: (words: string) => void): () => void {
  // Edits made before this module loaded were not announced, so announce the selected row.
  const first = getState();
  let rested: AppState = first.past.length > 0 ? { ...first, selection: [] } : first;
  let seen = first;
  let timer: number | undefined;
  let changedAt = -Infinity;

  function tell(): void {
    const now = getState();
    const isHeld = isMoving(now) || now.sheet.pending.length > 0;
    const early = changedAt + PAUSE_MILLISECONDS - performance.now();
    timer = !isHeld && early > 0 ? window.setTimeout(tell, early) : undefined;
    if (timer) return;
    const turns = turnsSince(seen, now);
    seen = now;
    if (isHeld) return announce(turns);
    announce(sentences([resultsSince(rested, now), turns]));
    describePlane(planeWords(stageOf(now), now.remarks));
    rested = now;
  }

  timer = window.setTimeout(tell);
  const unsubscribe = subscribe((now, before) => {
    if (!TOLD.some((part) => now[part] !== before[part])) return;
    changedAt = performance.now();
    timer ??= window.setTimeout(tell, PAUSE_MILLISECONDS);
  });
  return () => {
    unsubscribe();
    clearTimeout(timer);
  };
}

/** The plane's description, and the region whose changes a screen reader speaks. */
export function Narrator(): ReactNode {
  const [description, setDescription] = useState('');
  const { text, count } = useStore(speech);
  useEffect(() => narrate(setDescription), []);
  return (
    <div className="unseen narrator">
      <p id="plane-description">{description}</p>
      <p aria-live="polite" aria-atomic data-announcer="">
        <span key={count}>{text}</span>
      </p>
    </div>
  );
}
