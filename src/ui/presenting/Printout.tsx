import type { ReactNode } from 'react';
import { paintPicture } from '../../paint/canvas';
import { LIGHT } from '../../paint/palette';
import { isDrawn } from '../../scene/colours';
import type { Layer } from '../../scene/layer';
import { composePicture } from '../../scene/picture';
import { planeWords, sentences, type Describe } from '../../scene/teaching/words';
import { trayLayer } from '../../scene/tray-layer';
import { coloursOf, isConcealed, stageOf } from '../../state/stage';
import type { AppState } from '../../state/store';
import { typesetRow } from '../../worksheet/typeset';
import { Maths } from '../controls/Maths';
import { inkStyle } from '../theme';
import { Values } from '../worksheet/Values';
import './printout.css';

/** In CSS pixels: what fits across A4 and Letter, with room under it for a key. */
const ROOM = { width: 680, height: 600 };
/** 384 dots to the inch. */
const DENSITY = 4;
const MOST_IN_KEY = 200;

const INKS = Object.fromEntries(Object.entries(LIGHT).map(([ink, colour]) => [`--${ink}`, colour]));

interface Props {
  readonly state: AppState;
  readonly sampled?: Layer;
  readonly describe?: Describe;
}

function Figure({ state, sampled, describe }: Props): ReactNode {
  const shown = stageOf(state);
  const scale = Math.min(ROOM.width / shown.frame.width, ROOM.height / shown.frame.height);
  const [width, height] = [Math.round(shown.frame.width * scale), Math.round(shown.frame.height * scale)];
  const stage = { ...shown, frame: { ...shown.frame, width, height }, weight: 1, dark: false };
  const paint = (canvas: HTMLCanvasElement | null): void => {
    const context = canvas?.getContext('2d');
    const layers = [...(sampled ? [sampled] : []), ...state.layers, trayLayer];
    if (context) paintPicture(context, composePicture(stage, layers), LIGHT, DENSITY);
  };
  return (
    <canvas
      ref={paint}
      role="img"
      aria-label={planeWords(stage, describe, state.remarks)}
      style={{ width }}
    />
  );
}

/** A question is printed without its answer. */
function Entry({ state, describe, index }: Props & { index: number }): ReactNode {
  const { sheet, settings } = state;
  const row = sheet.rows[index]!;
  if (row.kind === 'note') return <li className="note">{row.body.replace(/^#\s*/, '')}</li>;
  const typeset = typesetRow(sheet, index);
  const asked = isConcealed(state, index);
  const { summary, equation } = (!asked && row.locus && describe?.(row.locus, settings)) || {};
  const remark = asked ? '' : sentences([row.locus?.remark ?? '', state.remarks.get(index) ?? '']);
  return (
    <li style={inkStyle(coloursOf(sheet.rows)[index])} data-drawn={(isDrawn(row) && !asked) || undefined}>
      {typeset ? <Maths node={typeset} /> : row.body}
      {asked && <span>?</span>}
      {!asked && row.kind === 'truth' && <span>{String(row.truth)}</span>}
      {summary && (
        <span>{equation && !summary.endsWith(equation) ? `${summary}; ${equation}` : summary}</span>
      )}
      {!asked && !row.slider && row.values.length > 0 && <Values row={row} />}
      {remark && <small>{remark}</small>}
    </li>
  );
}

/** The title, the figure in light colours, and the rows that are on show as its key. */
export function Printout(props: Props): ReactNode {
  const { title, sheet, revealed } = props.state;
  const listed = sheet.rows
    .slice(0, revealed ?? undefined)
    .flatMap(({ kind }, index) => (kind === 'blank' || kind === 'error' ? [] : [index]));
  return (
    <article style={INKS}>
      {title && <h1>{title}</h1>}
      <Figure {...props} />
      <ul aria-label="Key">
        {listed.slice(0, MOST_IN_KEY).map((index) => (
          <Entry key={index} {...props} index={index} />
        ))}
      </ul>
      {listed.length > MOST_IN_KEY && <p>and {listed.length - MOST_IN_KEY} more rows</p>}
    </article>
  );
}
