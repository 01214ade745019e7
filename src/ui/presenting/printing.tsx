// A printout is made for the moment of printing, whether the page or the browser was asked for it.
import { useEffect, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { Layer } from '../../scene/layer';
import type { Describe } from '../../scene/teaching/words';
import { warnOf } from '../../state/notices';
import { getState, type AppState } from '../../state/store';
import { useApp } from '../useApp';
import { Printout } from './Printout';

/** The browser does not wait for a printout, so what it takes is loaded as soon as a worksheet needs it. */
let loaded: { sampled: Layer; describe: Describe } | undefined;
let discard: (() => void) | undefined;

function hasPictures({ sheet, settings }: AppState): boolean {
  return (
    settings.overflowMap !== '' ||
    sheet.rows.some(({ locus, mapping, tags }) => locus || mapping || tags.includes('curve'))
  );
}

async function loadPictures(): Promise<void> {
  const [{ sampledLayer, sampleNow }, { describeLocus }] = await Promise.all([
    import('../../scene/sampled'),
    import('../../worksheet/relations/describe'),
  ]);
  loaded = { sampled: sampledLayer(sampleNow), describe: describeLocus };
}

function layOut(): void {
  discard?.();
  const page = document.body.appendChild(document.createElement('div'));
  page.className = 'printout';
  const root = createRoot(page);
  flushSync(() => root.render(<Printout state={getState()} {...loaded} />));
  discard = () => {
    discard = undefined;
    root.unmount();
    page.remove();
  };
}

function listen(): void {
  addEventListener('beforeprint', layOut);
  addEventListener('afterprint', () => discard?.());
  // Some browsers only switch the medium.
  const medium = matchMedia('print');
  medium.addEventListener('change', () => (medium.matches ? discard || layOut() : discard?.()));
  if (medium.matches) layOut();
}

listen();

export async function printFigure(): Promise<void> {
  if (hasPictures(getState())) await loadPictures().catch(warnOf);
  print();
}

export function Printing(): ReactNode {
  const needed = useApp(hasPictures);
  useEffect(() => {
    if (needed) loadPictures().catch(warnOf);
  }, [needed]);
  return null;
}
