import type { Arithmetic, ArithmeticName } from './arithmetic';
import { naive } from './plain/naive';

export const ARITHMETICS: Record<ArithmeticName, Arithmetic> = {
  classroom: { ...naive, name: 'classroom' },
  ieee: { ...naive, name: 'ieee' },
  dotnet: { ...naive, name: 'dotnet' },
  naive,
};
