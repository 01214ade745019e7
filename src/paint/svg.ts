// SVG 1.1 with plain attributes and no style sheet, which is what drawing and office programs all read.
import { strFromU8 } from 'fflate';
import * as m from '../messages';
import type {
  ArcShape,
  ArrowShape,
  DotsShape,
  Fill,
  PathShape,
  Picture,
  Pixel,
  PlacedPicture,
  RasterShape,
  Shape,
  Stroke,
  TextShape,
} from '../view/shapes';
import { runsOf, textWidth, type Run } from '../view/text-runs';
import { rulesOf, type Figure } from './figure';
import { arrowHead, dashesOf, FONTS, HALO_WIDTH, HATCH_OPACITY, HOLLOW_WIDTH } from './geometry';
import { clipped, finitePixels, flattened, hatching, onArc, short, type Outline } from './outlines';
import type { Palette } from './palette';
import { rasterPng } from './png';

type Attributes = Readonly<Record<string, string | number | undefined>>;

interface Page {
  readonly palette: Palette;
  readonly picture: Picture;
}

/** From the middle of a line of text down to its baseline, in ems. Many programs ignore `dominant-baseline`. */
const BASELINE = 0.3;
const ANCHORS = { left: undefined, center: 'middle', right: 'end' } as const;
const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** XML has no way to write control characters and unpaired surrogates. */
function escaped(text: string): string {
  return text.replace(/[&<>"\p{Cc}\p{Cs}\ufffe\uffff]/gu, (character) => ENTITIES[character] ?? ' ');
}

function pair({ x, y }: Pixel): string {
  return `${short(x)} ${short(y)}`;
}

/** `content` is markup. */
function element(tag: string, attributes: Attributes, content?: string): string {
  const written = Object.entries(attributes).map(([name, value]) =>
    value === undefined ? '' : ` ${name}="${typeof value === 'number' ? short(value) : escaped(value)}"`,
  );
  return `<${tag}${written.join('')}${content === undefined ? '/>' : `>${content}</${tag}>`}`;
}

function strokeAttributes({ palette }: Page, stroke: Stroke): Attributes {
  return {
    stroke: palette[stroke.ink],
    'stroke-width': stroke.width,
    'stroke-opacity': stroke.opacity,
    'stroke-dasharray': stroke.dash && dashesOf(stroke).map(short).join(' '),
    'stroke-linecap': stroke.dash === 'dotted' ? 'round' : undefined,
  };
}

function stroked(page: Page, d: string, stroke: Stroke | undefined): string {
  return stroke && d ? element('path', { d, ...strokeAttributes(page, stroke) }) : '';
}

function pathData(outlines: readonly Outline[], closed = false): string {
  return outlines
    .map((run) => (run.length > 1 ? `M${run.map(pair).join('L')}${closed ? 'Z' : ''}` : ''))
    .join('');
}

/** `rings` are the outlines that `d` describes. */
function filled(page: Page, d: string, fill: Fill | undefined, rings: () => readonly Outline[]): string {
  if (!fill || !d) return '';
  const { ink, opacity, hatch } = fill;
  const tint = element('path', { d, fill: page.palette[ink], 'fill-opacity': opacity });
  if (hatch === undefined) return tint;
  const seen = rings().map((ring) => clipped(ring, { ...page.picture, x: 0, y: 0 }, true));
  return tint + stroked(page, pathData(hatching(seen, hatch)), { ink, width: 1, opacity: HATCH_OPACITY });
}

function pathSvg(page: Page, { runs, closed, stroke, fill }: PathShape): string {
  const outlines = runs.map(finitePixels);
  const d = pathData(outlines, closed);
  return filled(page, d, fill, () => outlines) + stroked(page, d, stroke);
}

function arcSvg(page: Page, arc: ArcShape): string {
  const { center, radius, start, sweep, stroke, fill } = arc;
  if (!Number.isFinite(center.x + center.y + radius + start + sweep)) return '';
  const turn = Math.max(-2 * Math.PI, Math.min(2 * Math.PI, sweep));
  const at = (angle: number): string => pair(onArc(arc, angle));
  // An SVG arc is given by its ends, which fix the centre badly near a half turn and not at all at a whole one.
  const count = Math.ceil(Math.abs(turn) / (Math.PI / 2));
  let d = `M${at(start)}`;
  for (let k = 1; k <= count; k++) {
    d += `A${short(radius)} ${short(radius)} 0 0 ${turn > 0 ? 0 : 1} ${at(start + (turn * k) / count)}`;
  }
  return (
    filled(page, `${d}L${pair(center)}Z`, fill, () => [[center, ...flattened(arc)]]) +
    stroked(page, d, stroke)
  );
}

function arrowSvg(page: Page, arrow: ArrowShape): string {
  const { from, to, stroke } = arrow;
  if (!Number.isFinite(from.x + from.y + to.x + to.y)) return '';
  const { neck, left, right } = arrowHead(arrow);
  const head = { d: `M${[to, left, right].map(pair).join('L')}Z`, fill: page.palette[stroke.ink] };
  const shaft = stroked(page, `M${pair(from)}L${pair(neck)}`, stroke);
  return element('g', {}, shaft + element('path', { ...head, 'fill-opacity': stroke.opacity }));
}

function dotsSvg(page: Page, { points, radius, ink, hollow }: DotsShape): string {
  const dots = finitePixels(points).map(({ x, y }) => element('circle', { cx: x, cy: y, r: radius }));
  const outline = hollow && strokeAttributes(page, { ink, width: HOLLOW_WIDTH });
  return element('g', { fill: page.palette[hollow ? 'paper' : ink], ...outline }, dots.join(''));
}

/** Each run is shifted from the one before: office programs do not all know `baseline-shift`. */
function runsSvg(text: string, size: number): string {
  if (!text.includes('{')) return escaped(text);
  const runs = runsOf(text);
  const shifted = (run: Run, k: number): string =>
    element(
      'tspan',
      {
        dy: ((runs[k - 1]?.rise ?? 0) - run.rise) * size,
        'font-size': run.scale * size,
        'text-decoration': run.hasBar && 'overline',
      },
      // LibreOffice drops a plain space at either end of a run.
      escaped(run.text).replace(/^ | $/g, '\u00a0'),
    );
  return runs.map(shifted).join('');
}

function textSvg(page: Page, { at, text, ink, size, face, align, halo }: TextShape): string {
  if (!Number.isFinite(at.x + at.y)) return '';
  // LibreOffice centres each run on its own, so that an exponent would cover its base.
  const hasRuns = align === 'center' && runsOf(text).length > 1;
  const setting = {
    x: hasRuns ? at.x - textWidth(text, size, face) / 2 : at.x,
    y: at.y + BASELINE * size,
    'font-size': size,
    'font-family': face === 'name' ? FONTS.name : undefined,
    'font-style': face === 'name' ? 'italic' : undefined,
    'text-anchor': hasRuns ? undefined : ANCHORS[align],
  };
  // A copy underneath, since a program that lacks `paint-order` would paint the outline over the letters.
  const outline = strokeAttributes(page, { ink: 'paper', width: HALO_WIDTH, opacity: 0.85 });
  const content = runsSvg(text, size);
  const under = halo ? element('text', { ...setting, ...outline, 'aria-hidden': 'true' }, content) : '';
  return under + element('text', { ...setting, fill: page.palette[ink] }, content);
}

function rasterSvg(raster: RasterShape): string {
  const { x, y, width, height } = raster.box;
  const source = `data:image/png;base64,${btoa(strFromU8(rasterPng(raster), true))}`;
  return element('image', { x, y, width, height, preserveAspectRatio: 'none', 'xlink:href': source });
}

function shapeSvg(page: Page, shape: Shape): string {
  switch (shape.kind) {
    case 'path':
      return pathSvg(page, shape);
    case 'arc':
      return arcSvg(page, shape);
    case 'arrow':
      return arrowSvg(page, shape);
    case 'dots':
      return dotsSvg(page, shape);
    case 'text':
      return textSvg(page, shape);
    case 'raster':
      return rasterSvg(shape);
  }
}

function partLines(palette: Palette, picture: Picture): string[] {
  const { width, height, shapes } = picture;
  const paper = element('rect', { width, height, fill: palette.paper });
  return [paper].concat(shapes.map((shape) => shapeSvg({ palette, picture }, shape)).filter(Boolean));
}

/** An inner `svg` element clips what it holds, so no part spills into another. */
function placedSvg(palette: Palette, part: PlacedPicture): string {
  const { x, y, width, height } = part;
  return element('svg', { x, y, width, height }, partLines(palette, part).join('\n'));
}

/** The text of an SVG file that looks as `paintPicture` paints. */
export function figureSvg(figure: Figure): string {
  const { title, width, height, palette, parts } = figure;
  const lines = [element('title', {}, escaped(title || m.files.diagram))].concat(
    parts.length === 1
      ? partLines(palette, parts[0]!)
      : [
          ...rulesOf(figure).map((rule) => element('rect', { ...rule, fill: palette.axis })),
          ...parts.map((part) => placedSvg(palette, part)),
        ],
  );
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    'xmlns:xlink': 'http://www.w3.org/1999/xlink',
    width,
    height,
    viewBox: `0 0 ${pair({ x: width, y: height })}`,
    fill: 'none',
    'fill-rule': 'evenodd',
    'stroke-linejoin': 'round',
    'font-family': FONTS.plain,
  };
  return `${element('svg', root, `\n${lines.join('\n')}\n`)}\n`;
}
