// The second pane draws a worksheet of its own, in which each value has been put through the function.
import { modulus } from '../../complex/polar';
import { isFiniteValue, type Complex } from '../../complex/value';
import { compileFormula, type CompiledFormula } from '../../formula/formula';
import { ARITHMETICS } from '../../functions/arithmetics';
import { toPlane, type Frame, type View } from '../../view/frame';
import type { Picture } from '../../view/shapes';
import { mappingOf, pointOf, valueOf, type Row } from '../../worksheet/row';
import type { Sheet } from '../../worksheet/sheet';
import { fittedView } from '../fitting/fit';
import type { Layer, Stage } from '../layer';
import { composePicture } from '../picture';
import { functionName } from '../sampled/painted';
import { withImageOfSize } from '../uncertainty/image';
import { labelOf, plottedValues } from '../values/plotted';
import { trayLayer } from '../values/tray-layer';

/** Operations spent on the images of all values together, so that a drag stays live. Points come first. */
const MOST_OPERATIONS = 100_000;
const SAMPLES_ACROSS = 9;
/** Near a pole the image has no bound, so a fit leaves out the largest of the samples. */
const SHARE_FITTED = 0.6;

function compiled(sheet: Sheet, row: Row): CompiledFormula {
  return compileFormula(mappingOf(row) ?? [], ARITHMETICS[sheet.arithmetic]);
}

/** A row without the lines that it draws between its numbers, which the function would bend. */
function withoutDrawing(row: Row): Row {
  if (row.kind === 'truth') return { ...row, comparison: undefined, sides: undefined };
  return row.kind === 'value' && row.role.kind === 'figure' ? { ...row, role: { kind: 'plain' } } : row;
}

/** The stage of the second pane. A row that applies the function itself is an image already, and is left out. */
export function imageStage(source: Stage, pictured: Row, frame: Frame): Stage {
  const { sheet } = source;
  const f = compiled(sheet, pictured);
  const name = functionName(pictured);
  const colours = source.colours.map((colour, index) =>
    sheet.rows[index]!.uses.includes(pictured.name ?? '') ? null : colour,
  );
  let allowed = Math.floor(MOST_OPERATIONS / (mappingOf(pictured)?.length ?? 1));
  const rows = sheet.rows.map((row, index): Row => {
    const values = colours[index] ? plottedValues(row).slice(0, pointOf(row) ? 1 : allowed) : [];
    allowed = Math.max(0, allowed - values.length);
    const image = {
      ...withoutDrawing(row),
      values: values.map((z, k) => withImageOfSize(valueOf(f(z)), row.values[k]!, mappingOf(pictured) ?? [])),
    };
    // The curve of a locus is named by the layer that draws it.
    return row.kind === 'locus' ? image : { ...image, name: `${name}(${labelOf(sheet, index)})` };
  });
  const settings =
    source.settings.grid === 'smith' ? { ...source.settings, grid: 'square' as const } : source.settings;
  return { ...source, settings, sheet: { ...sheet, rows }, colours, frame, selected: null };
}

/** The view that shows the images of the values, and most of the image of the first pane. */
export function fittedImageView(source: Stage, pictured: Row, size: Pick<Frame, 'width' | 'height'>): View {
  const f = compiled(source.sheet, pictured);
  const along = (k: number): number => ((Math.floor(k) % SAMPLES_ACROSS) + 0.5) / SAMPLES_ACROSS;
  const { width, height } = source.frame;
  const samples = Array.from({ length: SAMPLES_ACROSS ** 2 }, (_, k) =>
    f(toPlane(source.frame, { x: width * along(k), y: height * along(k / SAMPLES_ACROSS) })),
  )
    .filter(isFiniteValue)
    .sort((z, w) => modulus(z) - modulus(w));
  const { rows } = imageStage(source, pictured, source.frame).sheet;
  const values: Complex[] = [
    ...samples.slice(0, Math.ceil(samples.length * SHARE_FITTED)),
    ...rows.flatMap((row) => row.values),
  ];
  return fittedView(
    [
      {
        ...pictured,
        kind: 'value',
        isList: true,
        role: { kind: 'plain' },
        tags: [],
        values: values.map(valueOf),
      },
    ],
    size,
  );
}

/** The figure of the second pane. The image of the first pane's grid takes the place of a grid of its own. */
export function imagePicture(stage: Stage, curves: Layer, more: readonly Layer[] = []): Picture {
  const gridless = { ...stage, settings: { ...stage.settings, grid: 'none' } } as const;
  return composePicture(gridless, [(_, drawing) => curves(stage, drawing), ...more, trayLayer]);
}
