export type { ArithmeticName } from '../complex/arithmetic';
export { LimitError } from '../language/limits';
export type { ReportedRow as Row, ReportedValue as Value } from '../worksheet/report';
export { Complex } from './complex';
export { evaluate, type EvaluateOptions } from './evaluate';
