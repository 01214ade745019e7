import { ZERO } from '../../complex/value';
import { isCrowded } from '../crowd';
import type { Layer } from '../layer';
import { Pen } from '../pen';
import { isSingle, plottedValues } from '../plotted';
import { drawComparison, drawFigure } from './figures';
import { drawOperation } from './operations';
import { drawReadings } from './readings';

/** The figures of all rows, and, except in a crowd, the construction and readings of the selected one. */
export const constructionsLayer: Layer = (stage, drawing) => {
  stage.sheet.rows.forEach((row, index) => {
    const ink = stage.colours[index];
    const selected = index === stage.selected;
    if (!ink || !(selected || row.figure || row.comparison)) return;
    const pen = new Pen(stage, drawing, ink);
    if (row.figure) drawFigure(pen, row.figure, row.values[0] ?? ZERO);
    if (row.comparison) drawComparison(pen, row.comparison, selected);
    const [z] = plottedValues(row);
    if (!selected || !z || !isSingle(row) || isCrowded(stage)) return;
    if (row.operation && !row.point && stage.frame.scale === 'linear') drawOperation(pen, row.operation, z);
    drawReadings(pen, z);
  });
};
