import type { Box, Picture, Shape } from '../view/shapes';
import { constructionsLayer } from './constructions/layer';
import { backdropOf } from './grid/backdrop';
import { placeLabels } from './labels/labels';
import { emptyDrawing, type Layer, type Stage } from './layer';
import { valuesLayer } from './values/layer';

/** Over a painted plane a grid in full strength would hide the picture. */
function faded(shape: Shape): Shape {
  if ((shape.kind !== 'path' && shape.kind !== 'arc') || !shape.stroke) return shape;
  return {
    ...shape,
    stroke: { ...shape.stroke, ink: 'axis', opacity: shape.stroke.ink === 'grid' ? 0.25 : 0.08 },
  };
}

/** The whole figure. `layers` are drawn over the grid, and under the constructions and values. No text is set where buttons have `covered` it. */
export function composePicture(
  stage: Stage,
  layers: readonly Layer[] = [],
  covered: readonly Box[] = [],
): Picture {
  const drawing = emptyDrawing();
  for (const layer of [...layers, constructionsLayer, valuesLayer]) layer(stage, drawing);
  const { grid, axes, ticks } = backdropOf(stage);
  const { ground, shapes } = drawing;
  const texts = placeLabels(stage, drawing, { ticks, axes }, covered);
  const { width, height } = stage.frame;
  return {
    width,
    height,
    shapes: ground.concat(
      ground.some(({ kind }) => kind === 'raster') ? grid.map(faded) : grid,
      axes,
      shapes,
      texts,
    ),
  };
}
