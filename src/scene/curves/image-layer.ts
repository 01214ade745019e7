import type { Formula } from '../../worksheet/formula';
import { composed } from '../../worksheet/relations/formulas';
import type { Sampler } from '../fields/job';
import { Sketch } from '../fields/sketch';
import type { Frame } from '../frame';
import type { Layer } from '../layer';
import { hasExtent } from '../loci/draw';
import { addName } from '../loci/label';
import { drawGridImage } from './grid-image';
import { imageJob } from './image-job';

const MOST_LOCI = 24;
/** No row has this index. */
const GRID = -1;

/** The second pane, w = f(z): the images of the grid that `source` shows and of the stage's visible loci. */
export function imageLayer(mapping: Formula, source: Frame, sample: Sampler): Layer {
  return (stage, drawing) => {
    drawGridImage(new Sketch(stage, drawing, sample, GRID, 'axis'), mapping, source);
    let drawn = 0;
    stage.sheet.rows.forEach(({ locus, name }, index) => {
      const ink = stage.colours[index];
      if (!ink || !locus || !hasExtent(locus) || ++drawn > MOST_LOCI) return;
      const sketch = new Sketch(stage, drawing, sample, index, ink);
      const whole = locus.mapping ? composed(mapping, locus.mapping) : mapping;
      sketch.addCurves(sketch.trace('image', imageJob(stage, locus, whole)));
      if (name) addName(sketch, `${name}′`);
    });
  };
}
