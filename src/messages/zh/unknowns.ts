import type { Catalogue } from '../catalogue';
import { grouped } from './grammar';

export const unknowns: Catalogue['unknowns'] = {
  declared: '未知数的声明',
  inParts: '用实部和虚部表示',
  solvedWith: ({ row }) => `与第 ${row} 行联立求解`,
  solutionCount: ({ count, complete }) =>
    count ? `${complete ? '' : '找到 '}${grouped(count)} 个解` : complete ? '无解' : '未找到解',
  noSolution: '无解',
  contradictory: '无解：条件相互矛盾',
  tooFewEquations: ({ names }) => `有无穷多个解：方程太少，无法确定 ${names.join('、')}`,
  forWholeNumbers: ({ counters }) => `其中 ${counters.join('、')} 为任意整数`,
  alternatives: ({ solutions }) => solutions.join(' 或 '),
  generalSolution: ({ solutions, range }) => `${solutions}，${range}`,
  solutionsAre: ({ count, solutions }) => `${count}：${solutions}`,
  rootsAre: ({ name }) => `此时关于 ${name} 的方程的根为：`,
  withRoots: ({ solution, roots }) => `${solution}；方程的根为 ${roots.join('、')}`,
  undefinedAndUnfixed: ({ undefinedName, names }) =>
    `${undefinedName}方程太少，无法求出 ${names.join('、')}。`,
  notFixed: ({ names }) => `此式没有确定的值：方程太少，无法确定 ${names.join('、')}。请添加条件。`,
  noCommonSolution: ({ rows, complete }) =>
    (rows.length > 1
      ? complete
        ? `第 ${rows.join('、')} 行相互矛盾，没有公共解`
        : `未找到第 ${rows.join('、')} 行的公共解`
      : complete
        ? `第 ${rows[0]} 行无解`
        : `未找到第 ${rows[0]} 行的解`) + '，因此此式没有值。',
  conditionHasMistake: ({ row }) => `此式依赖第 ${row} 行的条件，而该行有错误。请先改正该行。`,
  gathersInfinitelyMany: '解有无穷多个，因此无法求和、求积或计数。',
  tooManyUnknowns: ({ count, most }) => `这些方程有 ${count} 个未知数。最多可联立求解 ${most} 个复未知数。`,
  tooManyQuestions: ({ most }) => `求未知数的行及其条件行合计最多 ${most} 行，此工作表已超出。`,
  wholeUnfixed: '整数解要从实数解中选出，而实数解有无穷多个。请添加方程。',
  tooManySolutions: ({ most }) => `一个公式最多可代入 ${grouped(most)} 个解，而这些条件的解更多。`,
  tooMuchToSolve:
    '这些方程超过了计算量上限。该上限足以求解 20 元线性方程组，以及次数较低的 4 元多项式方程组。',
  takenReal: ({ names }) => `已将 ${names.join('、')} 视为实数。`,
  takenComplex: ({ name }) => `已将 ${name} 视为复数。`,
  currentsAsProducts: ({ text }) => `${text} 被读作 i 的倍数。未知电流请用大写字母表示。`,
  doubleSlash: '这里 // 表示除法。若指阻抗并联，请写：',
  pointsAsProduct: ({ text }) => `${text} 被读作乘积。若指这些点构成的图形，请写：`,
  variesOverLocus: '此式可取许多值，已在图中画出。在前面加 min 或 max 可求最小值或最大值。',
  makeSlider: '设为滑动条',
  makePoint: '设为点',
  systemSearched: '代数方法未能求解，因此改用数值搜索，可能还有其他解。',
  systemIntegersTried: ({ reach }) => `已逐一检验 −${reach} 到 ${reach} 的整数，此范围之外可能还有其他解。`,
  systemOverBudget: '求精确解超过了计算量上限，因此改用数值搜索，可能还有其他解。',
  roundedCoefficients: '系数已舍入为双精度数，因此解是近似的。',
  nearZeroOnly: '解按周期无限重复。这里只使用距 0 三个周期以内的解。',
  listedOfGeneral: ({ reach }) =>
    `列出的值是在 |Re z| ≤ ${reach} 且 |Im z| ≤ ${reach} 的范围内经数值搜索得到的。通解包含全部的解。`,
  otherValuesPossible: '在这些条件下可能还有其他值。',
  sameAtSamples: ({ count }) => `这是数值结果，未经证明：在试过的 ${count} 个解处，公式都给出此值。`,
  wholeUnlisted: '可能还有其他整数解。',
  trueOfSome: '它对部分解成立，但并非对所有解都成立。',
};
