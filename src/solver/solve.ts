import { comparisonsOf, rewritten } from '../formula/compose';
import type { Condition } from '../formula/formula';
import { distinct } from './algebra/ball';
import type { Component } from './algebra/zero-set';
import { analyse } from './analysis';
import { anchorsOf } from './anchors';
import { asOneArgument, principalRemarks } from './angles';
import { draw, type Arrangement } from './arrangement';
import { isWithinRegion, mayHideSolutions } from './doubtful';
import { sameCarrier, type Carrier } from './geometry/carrier';
import { bare } from './geometry/vector';
import type { Answer, Locus } from './locus';
import type { Numerics } from './numeric/numerics';
import { listed, solutionsAmong } from './points';
import { isShape, meetings, pointsAmong, supportOf, type Shape, type Support } from './support';
import { charge } from './work';

/** With more circles and lines than this, or more crossings of them, a locus is traced. */
const MOST_CARRIERS = 200;
const MOST_VERTICES = 1_000;

/** Everything on which the condition can change, or null if some of it is not known. */
function componentsOf(condition: Condition): Component[] | null {
  const components: Component[] = [];
  for (const comparison of comparisonsOf(condition)) {
    const analysis = analyse(comparison);
    if (analysis.kind === 'algebraic') components.push(...analysis.breaks, ...analysis.zeros);
    else if (analysis.kind !== 'roots') return null;
  }
  return components;
}

/** The circles and lines that carry the locus, cut wherever the condition can change. Null if it needs other curves. */
function arrange(condition: Condition, { area, strands, points }: Support): Arrangement | null {
  const components = componentsOf(condition);
  if (!components) return null;
  const shapes = components.filter(isShape);
  const carriers: Carrier[] = [];
  for (const shape of area ? shapes : strands.map((strand): Shape | null => strand.shape)) {
    if (!shape || shape.kind === 'curve' || carriers.length > MOST_CARRIERS) return null;
    if (!carriers.some((carrier) => sameCarrier(carrier, shape))) carriers.push(shape);
  }
  const vertices = [...pointsAmong(components), ...points];
  for (const [index, carrier] of carriers.entries())
    for (const shape of area ? carriers.slice(0, index) : shapes) {
      const met = meetings(carrier, shape);
      if (!met || vertices.length > MOST_VERTICES) return null;
      if (met !== 'same') vertices.push(...met);
    }
  charge(vertices.length ** 2 / 8);
  return { carriers, vertices: distinct(vertices), area };
}

function recognised(condition: Condition, arrangement: Arrangement): Answer {
  const { pieces, points, holes, filled } = draw(condition, arrangement);
  const thin = pieces.length ? 'curve' : points.length ? 'points' : 'empty';
  const extent = filled ? (pieces.length ? 'region' : 'plane') : thin;
  return { extent, pieces, points: listed(points), holes: holes.map(bare) };
}

function answerTo(condition: Condition, support: Support, numerics: Numerics): Answer {
  if (support.area || support.strands.length) {
    const arrangement = arrange(condition, support);
    return arrangement ? recognised(condition, arrangement) : numerics.traced(condition, support);
  }
  const points = listed(solutionsAmong(support.points, condition));
  return {
    extent: points.length ? 'points' : support.doubts.length ? 'unknown' : 'empty',
    pieces: [],
    points,
    holes: [],
  };
}

/** An answer that rests on digits which doubles lack says so. */
function checked(condition: Condition, support: Support, found: Answer): Answer {
  const remarks = [{ code: 'hiddenByRounding' }] as const;
  if (found.extent === 'empty' && mayHideSolutions(condition, support.points))
    return { ...found, extent: 'unknown', remarks };
  const hasRegion =
    found.extent === 'points' && support.area && found.points.some((z) => isWithinRegion(condition, z));
  return hasRegion ? { ...found, remarks, isPartial: true } : found;
}

/** Whether all that is drawn of a locus comes from its condition. */
export function isOnlyTraced({ extent, pieces, mapping, points, holes }: Locus): boolean {
  return (
    (extent === 'curve' || extent === 'region') && !pieces && !mapping && !points.length && !holes.length
  );
}

/** Such a locus with a condition that differs in its constants. It stands in until that is solved. */
export function carriedOver(locus: Locus, asked: Condition): Locus {
  const condition = rewritten(asked, asOneArgument);
  return { ...locus, condition, anchors: anchorsOf(condition).map(bare), isCarriedOver: true };
}

export function solve(asked: Condition, numerics: Numerics): Locus {
  charge(200);
  const condition = rewritten(asked, asOneArgument);
  const support = supportOf(condition, numerics);
  const { isPartial, ...answer } = checked(condition, support, answerTo(condition, support, numerics));
  const all = [...(answer.remarks ?? []), ...support.doubts];
  const given = comparisonsOf(asked);
  if (comparisonsOf(condition).some((comparison, k) => comparison !== given[k]))
    all.push({ code: 'wholeTurns' });
  all.push(...principalRemarks(condition));
  const remarks = [...new Map(all.map((remark) => [JSON.stringify(remark), remark])).values()];
  const complete = !isPartial && support.doubts.length === 0 && answer.extent !== 'unknown';
  const anchors =
    answer.extent === 'curve' || answer.extent === 'region' ? anchorsOf(condition).map(bare) : [];
  return { condition, ...answer, ...(anchors.length > 0 && { anchors }), remarks, complete };
}
