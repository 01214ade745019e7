import type { Catalogue } from '../catalogue';
import { grouped } from './grammar';

type Directions = { directions: readonly string[]; values: readonly string[] };

const WANTED = { zeros: '零点', poles: '极点' };
const along = ({ directions, values }: Directions): string =>
  `沿方向 ${directions[0]} 趋于 ${values[0]}，而沿方向 ${directions[1]} 趋于 ${values[1]}`;
const trusted = (digits: number): string => (digits ? `约有 ${digits} 位数字可信` : '没有一位数字可信');

function powerOfTen(error: number): string {
  const exponent = Math.ceil(Math.log10(Math.max(error, 1e-300)));
  return `10${String(exponent).replace(/./g, (sign) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(sign)] ?? '⁻')}`;
}

export const calculusFacts: Catalogue['calculusFacts'] = {
  integralWithoutPath: '积分需要上下限或路径，如 ∫_0^1 x dx 或 ∮_(|z|=1) dz/z。',
  integralWithoutDifferential: '积分缺少微分。请以 dz 结尾，或以 d 加其他字母结尾。',
  differentialNotAFactor: '微分必须与整个被积函数相乘。请把它放在最后，如 ∫_0^1 (x + 1) dx。',
  otherDifferential: '只支持 dz 和 |dz|。要用 dz 的共轭，请先把路径参数化。',
  calculusInVariable: '此运算只对数值进行，不能依赖未知数或轨迹的变量。请给该字母赋值。',
  calculusNotFinite: '其中有一个数是无穷大或 NaN。微积分运算需要有限的数。',
  calculusTooLong: ({ count }) => `微积分运算的公式最多可有 ${grouped(count)} 步。`,
  notAnalytic: ({ name }) => `此函数用到了不解析的 ${name}。阶数和留数只适用于解析函数。`,
  numerical: ({ error }) => `由数值计算得出，估计误差小于 ${powerOfTen(error)}。`,
  notDifferentiable: ({ at, ...rest }) => `函数在 ${at} 处不可导：其差商${along(rest)}。`,
  quotientGrows: ({ at }) => `函数在 ${at} 处不可导：其差商无限增大。`,
  noDerivativeFormula: ({ name }) =>
    `此函数用到了不可导的 ${name}，因此没有导数公式。请改求某一点处的一阶导数。`,
  derivativeOnlyAtPoints: ({ name }) => `这里没有 ${name} 的导数公式。请改求某一点处的导数。`,
  derivativeOnCut: ({ at }) => `${at} 位于支割线上或支点处，主值在该处不可导。`,
  derivativeWithoutValue: ({ at }) => `函数在 ${at} 处没有定义，因此在该处不可导。`,
  derivativeUndecided: ({ at }) => `无法判定函数在 ${at} 处是否可导。`,
  residueOnCut: ({ at }) => `${at} 位于支割线上或支点处。只有孤立奇点才有留数。`,
  notIsolated: ({ at }) => `只有孤立奇点才有留数，而未能证实 ${at} 是孤立奇点。`,
  noPoleThere: '函数在该处没有极点。',
  zeroEverywhere: '此函数恒等于 0，因此无法列出它的零点。',
  badReach: ({ most }) =>
    `第二个参数应是闭路径，或从 0 向外搜索的距离，即大于 0 且不超过 ${grouped(most)} 的实数。`,
  tooManyPoints: ({ count }) => `按阶数计，这样的点超过 ${grouped(count)} 个。`,
  countedInSquare: ({ wanted, reach }) =>
    `满足 |Re z| ≤ ${reach} 且 |Im z| ≤ ${reach} 的${WANTED[wanted]}已全部列出，个数由辐角原理确定。此范围之外可能还有。`,
  notCounted: ({ wanted }) => `这些${WANTED[wanted]}由数值搜索得到，总数无法确定，可能还有遗漏。`,
  notListed: ({ kind, places }) =>
    ({
      essential: `${places.join('、')} 是本性奇点，不是极点。`,
      branch: `支割线上的点没有阶数，因此未列出 ${places.join('、')}。`,
      unknown: `无法判定函数在 ${places.join('、')} 处的性质。`,
    })[kind],
  noLimit: (directions) => `极限不存在：函数${along(directions)}。`,
  limitNotFound: '未求得极限：在可计算的范围内，函数值没有趋于稳定。',
  limitAtPole: ({ order }) => `极限为 ∞：该点是函数的 ${order} 阶极点。`,
  grows: '函数无限增大。',
  seemsToGrow: '在可计算的范围内函数持续增大，因此将极限视为无穷大。',
  limitAlongRays: ({ count }) => `沿 ${count} 条射线的极限都相同，这只是佐证，不是证明。`,
  notAContour: '这不是路径。请给出闭合轨迹、圆弧、路径所围的区域、segment(a, b)、多边形或点的列表。',
  contourNotFollowed: '无法完整追踪这条曲线。它的某一部分可能太细或太小，也可能没有尽头。',
  contourEndless: '这不是路径：它延伸到无穷远，因此不围成任何区域，也没有自己的方向。',
  contourOpen: '这不是路径：曲线有端点，无法确定其方向。请使用 segment(a, b) 或点的列表，或把它参数化。',
  contourOfImage: '区域的像的边界不一定是其边界的像。请改为映射闭曲线。',
  contourMeetsItself: ({ at }) =>
    `这条曲线在 ${at} 处自交或自切，绕行方式不唯一。请改用区域（把 = 换成 <）：区域的边界有确定的方向。`,
  severalLoops: ({ count }) =>
    `该轨迹由 ${count} 条闭曲线组成。每条都按内部在左侧的方向绕行：逆时针，绕洞时则为顺时针。`,
  contourTooLong: ({ count }) => `路径最多可有 ${grouped(count)} 个顶点。`,
  notClosed: '此路径不闭合。沿不闭合的路径积分请用 ∫。',
  infiniteBound: '无穷的积分限必须是实轴上的 ∞ 或 −∞，且与另一个积分限不同。',
  poleOnPath: ({ at }) => `极点 ${at} 在路径上，因此积分发散。`,
  poleAtCorner: ({ at }) => `${at} 处的极点在路径上，或离路径的角点太近，无法判断在哪一侧。`,
  divergesAt: ({ at }) => `积分在 ${at} 处发散。`,
  divergesAtInfinity: '积分发散：趋于 ∞ 时，被积函数衰减得不够快。',
  seemsToDiverge: ({ at }) =>
    `积分在 ${at} 处似乎发散：在可计算的范围内，它的各段并不变小。这只是迹象，不是证明。`,
  convergesSlowly: ({ at }) => `积分在 ${at} 处收敛，但收敛太慢，无法用双精度浮点数算出其值。`,
  unsettled: ({ at }) => `积分在 ${at} 附近不稳定。它可能在该处发散，也可能因振荡过快而无法计算。`,
  noPrincipalValue: '只能求整条实轴上的积分主值，且被积函数须为有理函数乘以正弦、余弦或 e^(ix)。',
  crossesCut: ({ places }) =>
    `路径在 ${places.join('、')} 处穿过支割线，被积函数在该处跳变。这里是对其主值的积分。`,
  alongCut: '路径沿着支割线，在其上取主值。',
  specialOutOfRange: ({ name, range, digits }) =>
    `在 ${range} 的范围内，${name} 可精确到 12 位。此处超出该范围，据误差估计，${trusted(digits)}。`,
  specialNearZero: ({ name, digits }) => `与计算所用的各项相比，${name} 在此处的值太小，${trusted(digits)}。`,
  specialNotComputed: ({ name, range }) =>
    `此处太远，不计算 ${name}，因此结果为 NaN。在 ${range} 的范围内，它可精确到 12 位。`,
};
