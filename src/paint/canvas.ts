import type {
  ArcShape,
  ArrowShape,
  DotsShape,
  Fill,
  Ink,
  PathShape,
  Picture,
  RasterShape,
  Shape,
  Stroke,
  TextShape,
} from '../view/shapes';
import { runsOf, type Run } from '../view/text-runs';
import {
  arrowHead,
  type Context2d,
  dashesOf,
  FONTS,
  HALO_WIDTH,
  HATCH_OPACITY,
  HOLLOW_WIDTH,
} from './geometry';
import { finitePixels, hatching } from './hatching';
import type { Palette } from './palette';
import { paintPointCloud, POINT_CLOUD } from './point-cloud';

const TURN = 2 * Math.PI;
/** Dots this small are painted as squares, which look the same and cost far less. */
const SQUARE_DOT = 1.5;

interface Brush {
  readonly context: Context2d;
  readonly palette: Palette;
  /** A cache of the canvas context's settings: changing one costs about as much as drawing a shape. */
  stroke?: Stroke;
  ink?: Ink;
  opacity?: number;
  text?: TextShape;
}

function takeOpacity(brush: Brush, opacity: number): void {
  if (opacity !== brush.opacity) brush.context.globalAlpha = brush.opacity = opacity;
}

function takeStroke(brush: Brush, stroke: Stroke): void {
  const { context, stroke: last } = brush;
  takeOpacity(brush, stroke.opacity ?? 1);
  if (stroke.ink !== last?.ink) context.strokeStyle = brush.palette[stroke.ink];
  if (stroke.width !== last?.width) context.lineWidth = stroke.width;
  if (stroke.dash || last?.dash) {
    context.lineCap = stroke.dash === 'dotted' ? 'round' : 'butt';
    context.setLineDash(dashesOf(stroke));
  }
  brush.stroke = stroke;
}

function takeFill(brush: Brush, ink: Ink, opacity = 1): void {
  takeOpacity(brush, opacity);
  if (ink !== brush.ink) brush.context.fillStyle = brush.palette[(brush.ink = ink)];
}

function strokePath(brush: Brush, stroke: Stroke): void {
  takeStroke(brush, stroke);
  brush.context.stroke();
}

function fillPath(brush: Brush, fill: Fill): void {
  takeFill(brush, fill.ink, fill.opacity);
  brush.context.fill('evenodd');
}

function paintHatching(brush: Brush, runs: PathShape['runs'], ink: Ink, degrees: number): void {
  const { context } = brush;
  context.beginPath();
  for (const [from, to] of hatching(runs.map(finitePixels), degrees)) {
    context.moveTo(from!.x, from!.y);
    context.lineTo(to!.x, to!.y);
  }
  strokePath(brush, { ink, width: 1, opacity: HATCH_OPACITY });
}

function paintPath(brush: Brush, { runs, closed, stroke, fill }: PathShape): void {
  const { context } = brush;
  context.beginPath();
  for (const run of runs) {
    context.moveTo(run[0]!, run[1]!);
    for (let k = 2; k < run.length; k += 2) context.lineTo(run[k]!, run[k + 1]!);
    if (closed) context.closePath();
  }
  if (fill) fillPath(brush, fill);
  if (stroke) strokePath(brush, stroke);
  if (fill?.hatch !== undefined) paintHatching(brush, runs, fill.ink, fill.hatch);
}

function paintArc(brush: Brush, { center, radius, start, sweep, stroke, fill }: ArcShape): void {
  const { context } = brush;
  const trace = (): void => {
    context.beginPath();
    context.arc(center.x, center.y, radius, -start, -start - sweep, sweep > 0);
  };
  if (fill) {
    trace();
    context.lineTo(center.x, center.y);
    fillPath(brush, fill);
  }
  if (stroke) {
    trace();
    strokePath(brush, stroke);
  }
}

function paintArrow(brush: Brush, arrow: ArrowShape): void {
  const { context } = brush;
  const { neck, left, right } = arrowHead(arrow);
  context.beginPath();
  context.moveTo(arrow.from.x, arrow.from.y);
  context.lineTo(neck.x, neck.y);
  strokePath(brush, arrow.stroke);
  context.beginPath();
  context.moveTo(arrow.to.x, arrow.to.y);
  context.lineTo(left.x, left.y);
  context.lineTo(right.x, right.y);
  takeFill(brush, arrow.stroke.ink, arrow.stroke.opacity);
  context.fill();
}

function isHairline(shape: Shape | undefined): shape is ArrowShape {
  return shape?.kind === 'arrow' && shape.stroke.width <= 1 && !shape.stroke.dash && !shape.stroke.opacity;
}

/** A crowd of thin arrows costs about half as much when each colour is one stroke, the small heads included. */
function paintHairlines(brush: Brush, arrows: readonly ArrowShape[]): void {
  const { context } = brush;
  for (const ink of new Set(arrows.map(({ stroke }) => stroke.ink))) {
    context.beginPath();
    for (const arrow of arrows) {
      if (arrow.stroke.ink !== ink) continue;
      const { left, right } = arrowHead(arrow);
      context.moveTo(arrow.from.x, arrow.from.y);
      context.lineTo(arrow.to.x, arrow.to.y);
      context.lineTo(left.x, left.y);
      context.moveTo(arrow.to.x, arrow.to.y);
      context.lineTo(right.x, right.y);
    }
    strokePath(brush, { ink, width: 1 });
  }
}

function paintDots(brush: Brush, dots: DotsShape): void {
  const { context } = brush;
  const { points, radius, ink, hollow } = dots;
  takeFill(brush, hollow ? 'paper' : ink);
  if (radius <= SQUARE_DOT && points.length >= 2 * POINT_CLOUD)
    return paintPointCloud(context, dots, brush.palette[ink]);
  const outline: Stroke = { ink, width: HOLLOW_WIDTH };
  for (let k = 0; k < points.length; k += 2) {
    if (radius <= SQUARE_DOT) {
      context.fillRect(points[k]! - radius, points[k + 1]! - radius, 2 * radius, 2 * radius);
      continue;
    }
    context.beginPath();
    context.arc(points[k]!, points[k + 1]!, radius, 0, TURN);
    context.fill();
    if (hollow) strokePath(brush, outline);
  }
}

const HALO: Stroke = { ink: 'paper', width: HALO_WIDTH, opacity: 0.85 };

function takeFont(brush: Brush, shape: TextShape): void {
  const { context, text: last } = brush;
  const { size, face, align } = shape;
  if (face !== last?.face || size !== last.size)
    context.font = `${face === 'name' ? 'italic ' : ''}${size}px ${FONTS[face]}`;
  if (align !== last?.align) context.textAlign = align;
  brush.text = shape;
}

/** Sets the runs of a text side by side. */
function paintRuns(brush: Brush, shape: TextShape, runs: readonly Run[]): void {
  const parts = runs.map(({ text, scale }): TextShape => ({
    ...shape,
    text,
    size: shape.size * scale,
    align: 'left',
  }));
  const boxes = parts.map((part) => (takeFont(brush, part), brush.context.measureText(part.text)));
  let x =
    shape.at.x -
    boxes.reduce((sum, { width }) => sum + width, 0) * { left: 0, center: 0.5, right: 1 }[shape.align];
  parts.forEach((part, k) => {
    const [{ rise, hasBar }, { size }] = [runs[k]!, part];
    const y = shape.at.y - rise * shape.size;
    paintLine(brush, { ...part, at: { x, y } });
    const { width, actualBoundingBoxAscent: ascent } = boxes[k]!;
    if (hasBar) brush.context.fillRect(x + 0.08 * size, y - ascent - 0.18 * size, width, size / 16);
    x += width;
  });
}

function paintText(brush: Brush, shape: TextShape): void {
  if (shape.text.includes('{')) paintRuns(brush, shape, runsOf(shape.text));
  else paintLine(brush, shape);
}

function paintLine(brush: Brush, shape: TextShape): void {
  const { context } = brush;
  const { at, text, ink, halo } = shape;
  takeFont(brush, shape);

  if (halo) {
    takeStroke(brush, HALO);
    context.strokeText(text, at.x, at.y);
  }
  takeFill(brush, ink);
  context.fillText(text, at.x, at.y);
}

/** For each canvas, the last raster that it showed. A drag brings a new one at each step, and a canvas is slow to make. */
const rasters = new WeakMap<object, { scratch: OffscreenCanvasRenderingContext2D; pixels?: unknown }>();

function paintRaster(brush: Brush, { pixels, columns, rows, box }: RasterShape): void {
  const { context } = brush;
  const last = rasters.get(context) ?? { scratch: new OffscreenCanvas(columns, rows).getContext('2d')! };
  const { canvas } = last.scratch;
  if (last.pixels !== pixels) {
    if (canvas.width !== columns || canvas.height !== rows) [canvas.width, canvas.height] = [columns, rows];
    last.scratch.putImageData(new ImageData(pixels, columns, rows), 0, 0);
    rasters.set(context, { ...last, pixels });
  }
  takeOpacity(brush, 1);
  context.drawImage(canvas, box.x, box.y, box.width, box.height);
}

function paintShape(brush: Brush, shape: Shape): void {
  switch (shape.kind) {
    case 'path':
      return paintPath(brush, shape);
    case 'arc':
      return paintArc(brush, shape);
    case 'arrow':
      return paintArrow(brush, shape);
    case 'dots':
      return paintDots(brush, shape);
    case 'text':
      return paintText(brush, shape);
    case 'raster':
      return paintRaster(brush, shape);
  }
}

/** Paints over the whole canvas, which it gives `density` device pixels to each pixel of the picture. */
export function paintPicture(context: Context2d, picture: Picture, palette: Palette, density: number): void {
  const { canvas } = context;
  const width = Math.max(1, Math.round(picture.width * density));
  const height = Math.max(1, Math.round(picture.height * density));
  if (canvas.width !== width) canvas.width = width;
  if (canvas.height !== height) canvas.height = height;
  context.save();
  context.fillStyle = palette.paper;
  context.fillRect(0, 0, width, height);
  context.scale(width / picture.width, height / picture.height);
  context.lineJoin = 'round';
  context.textBaseline = 'middle';
  const brush: Brush = { context, palette };
  const { shapes } = picture;
  let crowd: ArrowShape[] = [];
  shapes.forEach((shape, k) => {
    if (!isHairline(shape)) return paintShape(brush, shape);
    crowd.push(shape);
    if (isHairline(shapes[k + 1])) return;
    paintHairlines(brush, crowd);
    crowd = [];
  });
  context.restore();
}
