import type { Arithmetic, ArithmeticName } from './arithmetic';
import { classroom } from './classroom/classroom';
import { ieee } from './ieee/ieee';
import { dotnet } from './plain/dotnet';
import { naive } from './plain/naive';

export const ARITHMETICS: Record<ArithmeticName, Arithmetic> = { classroom, ieee, dotnet, naive };
