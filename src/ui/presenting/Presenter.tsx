import { Expand, PanelBottom } from 'lucide';
import { useEffect, useLayoutEffect, useRef, useState, type ReactNode, type Ref } from 'react';
import * as m from '../../messages';
import { getState, subscribe } from '../../state/store';
import type { Command } from '../commands/command';
import { IconButton } from '../controls/IconButton';
import { useApp } from '../hooks/useApp';
import { earlyKeys, keepKey, MOTION } from './feature';
import './presenting.css';
import { followEdits, progressWords, STEPS } from './steps';

const COMMANDS: readonly Command[] = [...Object.values(STEPS), MOTION];

/** Whether the focused element has a use of its own for a key. A clicker's two keys work everywhere. */
function isTaken({ key, target, defaultPrevented }: KeyboardEvent): boolean {
  if (key === 'PageDown' || key === 'PageUp') return false;
  if (defaultPrevented || !(target instanceof Element)) return defaultPrevented;
  if (key === 'Escape' && getState().awaiting) return true;
  return target.matches(
    `input, textarea, select, [role='tab'], [role='tabpanel']${key === ' ' ? ', button' : ''}`,
  );
}

function onKeyDown(event: KeyboardEvent): void {
  const state = getState();
  const command = COMMANDS.find(({ keys }) => keys?.includes(event.key));
  const isChord = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
  if (!command || isChord || state.dialog || state.busy || isTaken(event)) return;
  event.preventDefault();
  if (command.enabled?.(state) ?? true) command.run();
}

/** Where the browser refuses, the presentation goes on in the window. */
function toggleFullScreen(on = !document.fullscreenElement): void {
  if (!document.fullscreenEnabled || on === !!document.fullscreenElement) return;
  (on ? document.documentElement.requestFullscreen() : document.exitFullscreen()).catch(() => {});
}

/** An early key still went to the button that began the presentation, which has no use for it. */
function catchUp(): void {
  document.removeEventListener('keydown', keepKey);
  for (const event of earlyKeys.splice(0))
    onKeyDown(event.target instanceof HTMLButtonElement ? new KeyboardEvent('keydown', event) : event);
}

function enlarge(): () => void {
  document.documentElement.toggleAttribute('data-presenting', true);
  return () => document.documentElement.removeAttribute('data-presenting');
}

function present(): () => void {
  if (getState().revealed === 0) STEPS.restart.run();
  toggleFullScreen(true);
  // The document hears a key before the window does, where the keys of the page's own commands are taken.
  document.addEventListener('keydown', onKeyDown);
  const unsubscribe = subscribe(followEdits);
  catchUp();
  return () => {
    unsubscribe();
    document.removeEventListener('keydown', onKeyDown);
    toggleFullScreen(false);
    const ways = [
      ...document.querySelectorAll<HTMLElement>(
        `[aria-label="${m.page.present}"], [aria-label="${m.page.menu}"]`,
      ),
    ];
    ways.find((button) => button.offsetParent)?.focus();
  };
}

/** The row that the class is reading: the selected one, or the newest if only notes have come since. */
function currentRow(list: Element): Element | undefined {
  const rows = [...list.querySelectorAll('.row')];
  const selected = rows.findLastIndex((row) => row.hasAttribute('data-selected'));
  const onlyNotes = rows
    .slice(selected + 1)
    .every((row) => row.matches('[data-kind=note], [data-kind=blank]'));
  return onlyNotes ? rows.at(-1) : rows[selected];
}

/** A row grows when its result comes, which may be after it was scrolled to. */
function keepInSight(): (() => void) | undefined {
  const list = document.querySelector('.worksheet');
  if (!list?.firstElementChild) return undefined;
  const observer = new ResizeObserver(() => {
    const row = currentRow(list)?.getBoundingClientRect();
    const { top, bottom } = list.getBoundingClientRect();
    if (row) list.scrollTop += Math.min(row.top - top, Math.max(0, row.bottom - bottom));
  });
  observer.observe(list);
  observer.observe(list.firstElementChild);
  return () => observer.disconnect();
}

/** It stays focusable at either end, so that the focus is not lost with the last step. */
function StepButton({ command, button }: { command: Command; button?: Ref<HTMLButtonElement> }): ReactNode {
  const enabled = useApp((state) => command.enabled?.(state) ?? true);
  if (!command.icon) return null;
  return (
    <IconButton
      icon={command.icon}
      label={command.label()}
      aria-disabled={!enabled}
      onClick={() => enabled && command.run()}
      ref={button}
    />
  );
}

/** The controls of a presentation, which also holds the screen and the keys while it lasts. */
export function Presenter(): ReactNode {
  const progress = useApp(progressWords);
  const [inspecting, setInspecting] = useState(false);
  // A lesson on rounding or overflow needs the switch, which would only distract in any other.
  const [comparing] = useState(() => getState().settings.arithmetic !== 'classroom');
  const next = useRef<HTMLButtonElement>(null);
  useLayoutEffect(enlarge, []);
  useEffect(present, []);
  useEffect(keepInSight, []);
  useEffect(() => next.current?.focus(), []);
  return (
    <div
      className="presenter"
      role="group"
      aria-label={m.presenting.presentation}
      data-comparing={comparing || undefined}
      data-inspecting={inspecting || undefined}
    >
      <StepButton command={STEPS.back} />
      <span>{progress}</span>
      <StepButton command={STEPS.next} button={next} />
      <StepButton command={STEPS.all} />
      <IconButton
        icon={PanelBottom}
        label={m.presenting.inspector}
        className="apart"
        aria-pressed={inspecting}
        onClick={() => setInspecting(!inspecting)}
      />
      {document.fullscreenEnabled && (
        <IconButton icon={Expand} label={m.presenting.fullScreen} onClick={() => toggleFullScreen()} />
      )}
      <StepButton command={STEPS.stop} />
    </div>
  );
}
