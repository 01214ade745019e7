import { ZERO } from '../../complex/value';
import { comparisonOf, extremeOf, figureOf, operationOf } from '../../worksheet/row';
import type { Layer } from '../layer';
import { isCrowded } from '../values/crowd';
import { isSingle, plottedValues } from '../values/plotted';
import { drawComparison, drawExtreme, drawFigure } from './figures';
import { drawOperation } from './operations';
import { Pen } from './pen';
import { drawMeasures } from './polygon';
import { drawReadings } from './readings';

/** The figures of all rows, and, except in a crowd, the construction and readings of the selected one. */
export const constructionsLayer: Layer = (stage, drawing) => {
  stage.sheet.rows.forEach((row, index) => {
    const ink = stage.colours[index];
    const selected = index === stage.selected;
    const [figure, comparison, extreme] = [figureOf(row), comparisonOf(row), extremeOf(row)];
    if (!ink || !(selected || figure || comparison || extreme)) return;
    const pen = new Pen(stage, drawing, ink);
    if (figure)
      for (const one of [figure, ...(figure.others ?? [])]) drawFigure(pen, one, row.values[0] ?? ZERO);
    if (selected && figure?.kind === 'polygon') drawMeasures(pen, figure.points);
    if (extreme) drawExtreme(pen, extreme, row.values[0]);
    if (comparison) drawComparison(pen, comparison, selected);
    const [z] = plottedValues(row);
    if (!selected || !z || !isSingle(row) || row.isMeasured || isCrowded(stage)) return;
    const operation = operationOf(row);
    if (operation && stage.frame.scale === 'linear') drawOperation(pen, operation, z);
    drawReadings(pen, z, !row.tags.includes('polar'));
  });
};
