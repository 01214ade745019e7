import type { Catalogue } from '../catalogue';
import { grouped } from './grammar';

const BOUNDARIES = { included: '含边界', partly: '含部分边界', excluded: '不含边界' };
const PORTIONS = { whole: '', branch: '的一支', part: '的一部分' };
const SIDES = { left: '左侧', right: '右侧', below: '下方', above: '上方' };
const CURVES = { circle: '个圆', line: '条直线', halfLine: '条射线', segment: '条线段', arc: '段圆弧' };
const CONICS = { ellipse: '椭圆', hyperbola: '双曲线' };
const EXTENTS = { curve: '曲线', region: '区域' };
const REGIONS = { inside: '的内部', outside: '的外部', bounded: '围成的区域' };

/** A text that stands before a Chinese word, with a space if it ends in a formula. */
const before = (text: string): string => (/[）\u4e00-\u9fff]$/.test(text) ? text : `${text} `);

export const loci: Catalogue['loci'] = {
  extremeUnbounded: '无界',
  extremeApproached: ({ places }) =>
    places.length ? `在 ${places.join('、')} 附近可无限接近，但取不到` : '趋于无穷远时可无限接近，但取不到',
  extremeAttained: ({ places, hasMore }) => `在 ${places.join('、')} ${hasMore ? '等' : ''}处取得`,
  noSolutions: '无解',
  noneFound: '未找到解',
  notSolved: '未求解',
  rounded: '描述中含近似值。',
  plane: '整个复平面',
  solutions: ({ count, detail, searched }) =>
    `${searched ? '找到 ' : ''}${grouped(count)} 个解${detail && `（${detail}）`}`,
  different: ({ count }) => `${count} 个不同的解`,
  multiple: ({ point, count }) => `${point} 是 ${count} 重根`,
  points: ({ count }) => `${grouped(count)} 个点`,
  all: ({ items }) => (items.length === 2 ? `${before(items[0]!)}和 ${items[1]}` : items.join('、')),
  either: ({ equations }) => equations.join(' 或 '),
  curves: ({ kind, count }) => `${count} ${CURVES[kind]}`,
  circle: ({ centre, radius }) => `圆（圆心 ${centre}，半径 ${radius}）`,
  line: ({ equation }) => `直线 ${equation}`,
  halfLine: ({ from, angle }) => `射线（端点 ${from}，方向角 ${angle}）`,
  segment: ({ from, to }) => `线段（从 ${from} 到 ${to}）`,
  arc: ({ from, to, centre, radius, isHalf }) =>
    `${isHalf ? '半圆' : '圆弧'}（从 ${from} 逆时针到 ${to}，圆心 ${centre}，半径 ${radius}）`,
  withoutEnds: ({ curve, count }) => `${curve}，不含${count > 1 ? '两个' : ''}端点`,
  withoutEnd: ({ curve, end }) => `${curve}，不含端点 ${end}`,
  bisector: ({ points, curve }) => `${points} 两点连线的垂直平分线，即${curve}`,
  allBut: ({ curve }) => `除${before(curve)}以外的所有点`,
  disc: ({ curve, inside, boundary }) =>
    `${before(curve)}的${inside ? '内部' : '外部'}，${BOUNDARIES[boundary]}`,
  halfPlane: ({ curve, side, boundary }) => `${before(curve)}${SIDES[side]}的半平面，${BOUNDARIES[boundary]}`,
  annulus: ({ centre, radii, boundary }) =>
    `圆环（圆心 ${centre}，半径 ${radii.join(' 和 ')}），${BOUNDARIES[boundary]}`,
  strip: ({ lines, inside, boundary }) =>
    `${lines.join(' 与 ')} 之间的带形区域${inside ? '' : '的外部'}，${BOUNDARIES[boundary]}`,
  sector: ({ vertex, from, to, boundary }) =>
    `角形区域（顶点 ${vertex}，从 ${from} 逆时针到 ${to}），${BOUNDARIES[boundary]}`,
  bounded: ({ curves, boundary }) => `由 ${curves}围成的区域，${BOUNDARIES[boundary]}`,
  parabola: ({ vertex, focus }) => `抛物线（顶点 ${vertex}，焦点 ${focus}）`,
  centralConic: ({ kind, centre, foci }) => `${CONICS[kind]}（中心 ${centre}，焦点 ${foci.join(' 和 ')}）`,
  conic: ({ portion, conic }) => conic + PORTIONS[portion],
  allButConic: ({ portion, conic }) => `除${conic}${PORTIONS[portion]}以外的所有点`,
  conicRegion: ({ portion, conic, side, boundary }) =>
    `${conic}${PORTIONS[portion]}${REGIONS[side ?? 'bounded']}，${BOUNDARIES[boundary]}`,
  traced: ({ extent, isImage }) => EXTENTS[extent] + (isImage ? '的像' : ''),
  lyingOn: ({ equation }) => `位于 ${equation} 上的曲线`,
  without: ({ locus, points }) => `${locus}，除去 ${points}`,
  also: ({ locus, points }) => `${locus}；另有 ${points}`,
  verdict: ({ truth }) =>
    truth === 'maybe' ? 'z 可能满足此条件，取决于 ±' : truth ? 'z 满足此条件' : 'z 不满足此条件',
  extreme: ({ end, measure }) => `${measure} ${end === 'least' ? '最小值' : '最大值'}`,
  unbounded: '无界',
  approached: '可无限接近，但取不到',
  at: ({ place }) => `在 ${place} 处`,
  near: ({ place }) => `在 ${place} 附近`,
};
