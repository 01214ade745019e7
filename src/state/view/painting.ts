import type { Layer, Stage } from '../../scene/layer';
import { composePicture } from '../../scene/picture';
import type { Box } from '../../view/shapes';
import { locusOf, mappingOf } from '../../worksheet/row';
import { keepTrying } from '../loading/retry';
import { warnOf } from '../notices';
import type { createSampling } from '../sampling/queue';
import { showPicture } from '../screen/screen';
import { isMoving, stageOf } from '../stage';
import { getState, setState, subscribe, type AppState } from '../store';
import { watchButtons } from './covered';
import { cancelPaint, paintSoon } from './frames';
import { runWaiting, withNextStep } from './next-step';
import { resize } from './view';

const PAINTED = [
  'sheet',
  'settings',
  'view',
  'size',
  'selection',
  'appearance',
  'systemIsDark',
  'language',
  'revealed',
  'answered',
  'layers',
] as const;

export function changesPicture(now: AppState, before: AppState): boolean {
  // At rest the canvas takes the picture over from the worker.
  return PAINTED.some((part) => now[part] !== before[part]) || (isMoving(before) && !isMoving(now));
}

let plane: HTMLCanvasElement | null = null;
let covered: readonly Box[] = [];
let sampling: ReturnType<typeof createSampling> | undefined;
let loading: Promise<void> | undefined;
/** Each paints a pane besides the plane, at once. */
const panes = new Set<() => void>();

function needsSampling({ sheet, settings }: Stage): boolean {
  return (
    settings.overflowMap !== '' ||
    settings.grid === 'smith' ||
    sheet.rows.some(
      (row) => row.isMeasured || row.findings || locusOf(row) || mappingOf(row) || row.tags.includes('curve'),
    )
  );
}

async function loadSampling(): Promise<void> {
  const { createSampling } = await import('../sampling/queue');
  sampling ??= createSampling(() => withNextStep(repaint));
}

/** Gets the sampler and its worker ready, which takes many frames. A failure is told only once they are needed. */
export function prepareSampling(): void {
  loadSampling().then(
    () => sampling?.warmUp(),
    () => undefined,
  );
}

/** Resolves once the sampler has come or has failed to. After a failure it is still painted when it comes. */
function firstAttempt(): Promise<void> {
  const attempt = loadSampling();
  void attempt.catch(() => keepTrying(loadSampling, warnOf)).then(repaint);
  return attempt.catch(() => undefined);
}

function publishRemarks(remarks: AppState['remarks']): void {
  const shown = getState().remarks;
  const same =
    remarks.size === shown.size && [...remarks].every(([index, text]) => shown.get(index) === text);
  if (!same) setState({ remarks: new Map(remarks) });
}

function paint(atOnce = false): void {
  cancelPaint(paint);
  const state = getState();
  if (!plane) return;
  if (state.settings.sphere === 'only') return publishRemarks(new Map());
  const stage = stageOf(state);
  if (!sampling && needsSampling(stage)) loading ??= firstAttempt();
  const layers = sampling ? [sampling.layer, ...state.layers] : state.layers;
  showPicture(plane, composePicture(stage, layers, covered), stage.dark, atOnce);
  if (sampling) publishRemarks(sampling.notices());
}

export function repaint(): void {
  paintSoon(paint);
}

function measure(): void {
  const box = plane?.getBoundingClientRect();
  if (box) resize(box.width, box.height);
}

/** Resolves once the canvas shows the present state. It needs no frame, so it works in a hidden page too. */
export async function painted(): Promise<void> {
  // React lays out a new state in a microtask.
  await Promise.resolve();
  measure();
  paint(true);
  for (const paintPane of panes) paintPane();
  if (!loading || sampling) return;
  await loading;
  paint(true);
}

/** Like `painted`, and each sampled picture is then there at least coarsely. */
export async function sketched(): Promise<void> {
  await painted();
  if (!sampling) return;
  await sampling.sketched();
  runWaiting();
  if (cancelPaint(paint)) paint(true);
}

/** Draws a layer on the plane until the returned function is called. */
export function addLayer(layer: Layer): () => void {
  setState(({ layers }) => ({ layers: [...layers, layer] }));
  return () => setState(({ layers }) => ({ layers: layers.filter((other) => other !== layer) }));
}

/** Has `painted` paint another pane too, until the returned function is called. */
export function addPane(paintPane: () => void): () => void {
  panes.add(paintPane);
  return () => void panes.delete(paintPane);
}

/** Keeps a canvas showing the state, until the returned function is called. */
export function paintOn(canvas: HTMLCanvasElement): () => void {
  plane = canvas;
  const refresh = (): void => {
    measure();
    paint();
  };
  const observer = new ResizeObserver(refresh);
  observer.observe(canvas);
  // A move to a screen of another density changes no size in CSS pixels, but the window is told.
  addEventListener('resize', repaint);
  // A context that the browser took away, as after a crash of the graphics process, comes back blank.
  canvas.addEventListener('contextrestored', repaint);
  const unsubscribe = subscribe((now, before) => changesPicture(now, before) && repaint());
  const unwatch = watchButtons(canvas, (boxes) => {
    if (JSON.stringify(boxes) === JSON.stringify(covered)) return;
    covered = boxes;
    repaint();
  });
  refresh();
  return () => {
    unsubscribe();
    unwatch();
    observer.disconnect();
    removeEventListener('resize', repaint);
    plane = null;
  };
}
