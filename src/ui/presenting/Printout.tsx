import type { ReactNode } from 'react';
import * as m from '../../messages';
import { say } from '../../messages/fact';
import { paintPicture } from '../../paint/canvas';
import { LIGHT } from '../../paint/palette';
import { composePicture } from '../../scene/picture';
import { sampledLayer, sampleNow } from '../../scene/sampled/layer';
import { planeWords, sentences } from '../../scene/teaching/narration';
import { isDrawn } from '../../scene/values/colours';
import { trayLayer } from '../../scene/values/tray-layer';
import { coloursOf, isConcealed, stageOf } from '../../state/stage';
import type { AppState } from '../../state/store';
import { describeLocus } from '../../wording/locus/summary';
import { sliderOf } from '../../worksheet/row';
import { typesetRow } from '../../worksheet/typeset';
import { Maths } from '../controls/Maths';
import { inkStyle } from '../styles/theme';
import { MeasuredResult } from '../uncertainty/MeasuredResult';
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
}

function Figure({ state }: Props): ReactNode {
  const shown = stageOf(state);
  const scale = Math.min(ROOM.width / shown.frame.width, ROOM.height / shown.frame.height);
  const [width, height] = [Math.round(shown.frame.width * scale), Math.round(shown.frame.height * scale)];
  const stage = { ...shown, frame: { ...shown.frame, width, height }, weight: 1, dark: false };
  const paint = (canvas: HTMLCanvasElement | null): void => {
    const context = canvas?.getContext('2d');
    const layers = [sampledLayer(sampleNow), ...state.layers, trayLayer];
    if (context) paintPicture(context, composePicture(stage, layers), LIGHT, DENSITY);
  };
  return <canvas ref={paint} role="img" aria-label={planeWords(stage, state.remarks)} style={{ width }} />;
}

/** A question is printed without its answer. */
function Entry({ state, index }: Props & { index: number }): ReactNode {
  const { sheet, settings } = state;
  const row = sheet.rows[index]!;
  if (row.kind === 'note') return <li className="note">{row.body.replace(/^#\s*/, '')}</li>;
  const typeset = typesetRow(sheet, index);
  // Paper cannot wait for a component to be fetched.
  const Result = row.isMeasured ? MeasuredResult : Values;
  const asked = isConcealed(state, index);
  const {
    summary,
    equation,
    remark: rounding = '',
  } = !asked && row.kind === 'locus' ? describeLocus(row.locus, settings) : {};
  const remark = asked ? '' : sentences([...row.remarks.map(say), rounding, state.remarks.get(index) ?? '']);
  return (
    <li style={inkStyle(coloursOf(sheet.rows)[index])} data-drawn={(isDrawn(row) && !asked) || undefined}>
      <div className="line">{typeset ? <Maths node={typeset} /> : row.body}</div>
      {asked && <span>?</span>}
      {!asked && row.kind === 'truth' && <span>{m.page.truth(row)}</span>}
      {summary && (
        <span>{equation && !summary.endsWith(equation) ? `${summary}; ${equation}` : summary}</span>
      )}
      {!asked && !sliderOf(row) && row.values.length > 0 && <Result row={row} />}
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
      <ul aria-label={m.presenting.key}>
        {listed.slice(0, MOST_IN_KEY).map((index) => (
          <Entry key={index} {...props} index={index} />
        ))}
      </ul>
      {listed.length > MOST_IN_KEY && <p>{m.presenting.moreRows({ count: listed.length - MOST_IN_KEY })}</p>}
    </article>
  );
}
