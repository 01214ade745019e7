import type { Catalogue } from '../catalogue';

const OBSTACLES = {
  endless: '此轨迹延伸到无穷远，因此不作度量。',
  open: '此曲线不是一条闭曲线。要求面积，请用不等式表示区域。',
  unresolved: '此轨迹太细小或太复杂，无法度量。',
  image: '这个像没有方程，因此无法度量。',
  noCentre: '只有圆、椭圆、双曲线或它们的一部分才有中心。',
  noRadius: '只有圆或圆的一部分才有半径。',
};

export const figureFacts: Catalogue['figureFacts'] = {
  notMeasured: ({ obstacle }) => OBSTACLES[obstacle],
  nothingToMeasure: '这里需要轨迹或多边形，如 area(|z| ≤ 2) 或 area(polygon(0, 1, i))。',
  lengthOfList: 'length 用于度量轨迹、线段或多边形。要求列表中值的个数，请用 count。',
  sidesCross: '此多边形的边相交，因此没有确定的面积。请按顺序给出顶点。',
  severalFigures: '每个解各对应一个图形。请添加一个条件，只留下一个解。',
  notOnOneCircle: '这里需要三个或更多共圆的点。',
  cornersInTurn: '各个解按绕其中心的顺序依次相连。',
  infiniteMeasure: ({ isArea }) => (isArea ? '区域无界，面积为无穷大。' : '图形无界，长度为无穷大。'),
  tracedMeasure: ({ digits }) => `沿描出的曲线用数值方法度量，约有 ${digits} 位有效数字。`,
  extremeInFormula: '最值须单独占一行，并用 z 表示。条件写在其他行，如 |z - 3| = 1; max |z|。',
  extremeOfList: '只能求一个公式在轨迹上的最值，不能求列表的最值。',
  extremeOfSeveral:
    '最值可对一个复未知数或两个实未知数求。若有两个复未知数，所求的必须是 |z - w| 这样的距离，且其中一个在圆或圆盘上。',
  extremeBesideUnknown: '在最值之外，未知数没有确定的值。请把它全部放进最值里，或将其去掉。',
  extremeNotReal: ({ at }) => `此式在 ${at} 处不是实数，而虚数不能比较大小。请取它的模、实部或虚部。`,
  extremeUndefined: '未找到既满足条件又使此式有意义的点。',
  extremeUnsettled: '搜索到很远处仍未稳定，因此未能确定最值。',
  unbounded: ({ isGreatest }) => (isGreatest ? '没有上界，因此没有最大值。' : '没有下界，因此没有最小值。'),
  notAttained: ({ isGreatest }) => `可无限接近此界但取不到，因此没有${isGreatest ? '最大' : '最小'}值。`,
  placesSearched: '可能还在其他位置取得。',
  mayBeApproached: '用浮点数无法判断这个界是能取到，还是只能无限接近。',
  oneOfManyPlaces: '这是无穷多个位置中的一个。',
  foundNumerically: '这是数值计算的结果。',
  usesNumerical: ({ name }) => `这里用到的 ${name} 是数值计算的结果。`,
};
