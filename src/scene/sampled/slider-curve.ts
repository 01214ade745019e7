import { segmentPiece } from '../../sampler/curves/grid-lines';
import { inputsOf } from '../../worksheet/inline';
import { sliderOf } from '../../worksheet/row';
import { formulasIn } from './dependence';
import { curvesJob } from './image-job';
import type { Sketch } from './sketch';

/** Draws the path of a row's values as the first slider that they depend on runs over its range. */
export function drawSliderCurve(sketch: Sketch): void {
  const { stage, index } = sketch;
  const { sheet } = stage;
  const input = inputsOf(sheet, index)
    .map((name) => ({ name, slider: sliderOf(sheet.rows[sheet.names.get(name) ?? -1]) }))
    .find(({ slider }) => slider);
  if (!input?.slider) return sketch.giveUp('sliderless');
  const formulas = formulasIn(sheet, index, input.name);
  if (!formulas.length) return sketch.giveUp('formless');
  const range = [segmentPiece({ re: input.slider.min, im: 0 }, { re: input.slider.max, im: 0 })];
  sketch.addCurves(sketch.trace('curve', curvesJob(stage, range, formulas)));
}
