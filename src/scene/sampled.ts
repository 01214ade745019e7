import { drawGridImage } from './curves/grid-image';
import { drawSliderCurve } from './curves/slider-curve';
import { mappedFormulas } from './fields/dependence';
import type { Sampler } from './fields/job';
import { paintedRow } from './fields/painted';
import { placeRaster } from './fields/place';
import { Sketch } from './fields/sketch';
import type { Drawing, Layer, Stage } from './layer';
import { drawLocus, hasArea, hasExtent, isTraced } from './loci/draw';
import { addName } from './loci/label';
import { shownName } from './plotted';

export { sampleNow } from './fields/run';

/** Each picture's work is bounded, and so is their number. Exact curves on the linear plane do not count. */
const MOST_PICTURES = 32;
const TOO_MANY = `Only the first ${MOST_PICTURES} regions and traced curves are drawn. Hide some to see this one.`;

/** Is told what a row must say about its picture: null for nothing, undefined while that is not yet known. */
export type Report = (index: number, notice: string | null | undefined) => void;

function drawColouring(stage: Stage, drawing: Drawing, sample: Sampler): void {
  const { sheet, frame, dark, settings } = stage;
  const formula = sheet.rows[paintedRow(stage) ?? -1]?.mapping;
  if (!formula) return;
  const { bands, hues } = settings;
  const job = { kind: 'colouring', frame, formula, arithmetic: sheet.arithmetic, bands, hues, dark } as const;
  drawing.ground.push(...placeRaster(sample('colouring', job), frame));
}

function drawOverflowMap(stage: Stage, drawing: Drawing, sample: Sampler): void {
  const { sheet, frame, dark, selected, settings } = stage;
  if (selected === null || !settings.overflowMap) return;
  const formulas = mappedFormulas(sheet, selected, settings.overflowMap);
  if (!formulas.length) return;
  const job = { kind: 'overflow', frame, formulas, arithmetic: sheet.arithmetic, dark } as const;
  drawing.ground.push(...placeRaster(sample(`overflow ${selected}`, job), frame));
}

/** Domain colouring, the overflow map, loci, regions and curves, from the fields that `sample` gives. */
export function sampledLayer(sample: Sampler, report: Report = () => {}): Layer {
  return (stage, drawing) => {
    drawColouring(stage, drawing, sample);
    drawOverflowMap(stage, drawing, sample);
    let pictures = 0;
    let regions = 0;
    stage.sheet.rows.forEach((row, index) => {
      const { kind, locus, mapping, tags } = row;
      // An image such as f(C) has a short name already; a relation has none.
      const name = row.name ?? (/^\p{L}+\(\p{L}\w*\)$/u.test(row.body) ? row.body : undefined);
      const ink = stage.colours[index];
      if (!ink) return;
      const draw = (counts: boolean, strokes: (sketch: Sketch) => void): void => {
        if (counts && ++pictures > MOST_PICTURES) return report(index, TOO_MANY);
        const sketch = new Sketch(stage, drawing, sample, index, ink);
        strokes(sketch);
        if (name && locus) addName(sketch, shownName(name));
        report(index, sketch.notice());
      };
      if (locus && hasExtent(locus)) {
        const counts = hasArea(locus) || isTraced(locus) || stage.frame.scale === 'log';
        draw(counts, (sketch) => drawLocus(sketch, locus, hasArea(locus) ? regions++ : 0));
      } else if (mapping && tags.includes('grid')) {
        draw(true, (sketch) => drawGridImage(sketch, mapping, stage.frame));
      } else if (kind === 'value' && tags.includes('curve')) {
        draw(true, drawSliderCurve);
      }
    });
  };
}
