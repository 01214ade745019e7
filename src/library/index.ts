export type { ArithmeticName } from '../complex/arithmetic';
export type {
  Announcement,
  ExportFormat,
  LoadFields,
  Replies,
  Reply,
  Request,
  State,
} from '../worksheet/messages';
export { LimitError } from '../language/limits';
export type { ReportedRow as Row, ReportedValue as Value } from '../worksheet/report';
export { Complex } from './complex';
export { evaluate, type EvaluateOptions } from './evaluate';
