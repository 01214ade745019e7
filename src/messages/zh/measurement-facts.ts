import type { Catalogue } from '../catalogue';

const MISLEADS = '因此合成的 ± 会产生误导。请以最坏情况为准。';

export const measurementFacts: Catalogue['measurementFacts'] = {
  takesNoMeasurement: '这里不能使用测量值，否则会丢失它的 ±。请改用普通的数。',
  functionTakesNoMeasurement: ({ name }) => `${name} 不能使用此测量值，否则会丢失它的 ±。请改用普通的数。`,
  equationTakesNoMeasurement: '含测量值的方程无法求解。请把解写成公式，如 roots(a, 2)，结果就会带上 ±。',
  measuredArguments:
    '请写成 measured(值, ±)，如 measured(8.31, 0.05)；或写成 measured(L)，其中列表 L 至少含两个读数。',
  negativeUncertainty: '± 不能为负。请写出它的大小（不小于 0）。',
  nanUncertainty: '± 不能是 NaN。请写出它的大小（不小于 0）。',
  infiniteUncertainty: '± 不能是无穷大，其范围也不能超过最大的双精度数。',
  unmeasurableValue: '测量值必须是有限的数。',
  complexPercentage: '百分数必须是实数。',
  percentageOfMeasurement: '这是在对一个已有的测量值取百分比。请分别加上括号，如 (100 ± 5%) + (200 ± 5%)。',
  misplacedUnit: ({ name }) =>
    `${name} 未定义。作为单位，它只能写在定义一个数或列表的行的末尾，如 x = 4.7 ${name}。`,
  unitWithoutSpace: ({ name }) => `${name} 未定义。如果它是单位，请在前面加一个空格：U = 230 ${name}。`,
  twoValues: '这是由和与差两个值组成的列表。若要表示一个带容差的值：',
  measuredPole: `± 范围内可能有极点，结果在该处无界，${MISLEADS}`,
  measuredCut: `± 范围跨过了支割线或支点，${MISLEADS}`,
  measuredJump: `结果在 ± 范围内发生跳变，${MISLEADS}`,
  measuredCurved: `结果在 ± 范围内明显非线性（如在极点或斜率为 0 处附近），${MISLEADS}`,
  measuredNearZero: '结果在 ± 范围内接近 0，因此模和辐角合成的 ± 会产生误导。',
  looseBounds: '最坏情况的界是成立的，但可能比实际所需宽得多。',
  verdictTie: '两边之差在舍入误差以内时，视为相等。',
  verdictSampled: '对试过的每组输入，两边都在舍入误差内一致。',
  verdictUndecided: '搜索已达上限，因此这里的“可能”实际上也许是真或假。',
  locusWithoutUncertainty: '图形和描述只依据测量值本身，未计入 ±。',
  measuredNotPictured: '依赖测量值的内容不会被着色、映射或画成曲线。',
  measuredInClassroom: '含测量值的行按课堂运算模式计算。',
};
