// Touchstone 1 and 2, after the IBIS Open Forum's "Touchstone File Format Specification".
import { complexText } from '../../complex/format';
import { MAX_LINES } from '../../language/limits';
import type { ImportFact } from '../../messages/import-fact';
import { quoted, refused, type ImportedValues, type Refused, type Series } from './result';
import { asLists, fromDecibels, hertzExponent, polarText, shifted } from './series';
import { misfitOf, modesOf, resistancesOf } from './touchstone-fit';
import { splitTouchstone, type NumberLine, type TouchstoneParts } from './touchstone-parts';

/** Row and column of the matrix, from 0. */
type Place = readonly [row: number, column: number];

/** Per port, whether version 1 has divided by its resistance (1) or multiplied by it (−1). */
const NORMALISED: Readonly<Record<string, (port: number) => number>> = {
  Z: () => 1,
  Y: () => -1,
  H: (port) => (port === 0 ? 1 : -1),
  G: (port) => (port === 0 ? -1 : 1),
};
const NOISE_NUMBERS = 5;

const hertzOf = (frequency: number, unit: string): number => shifted(frequency, hertzExponent(unit) ?? 0);

/** In version 1 only the first line of a frequency has an odd count of numbers. */
function countedPorts(lines: readonly NumberLine[]): number | undefined {
  const next = lines.findIndex(({ numbers }, at) => at > 0 && numbers.length % 2 === 1);
  const count = lines
    .slice(0, next < 0 ? undefined : next)
    .reduce((sum, line) => sum + line.numbers.length, 0);
  const ports = Math.sqrt((count - 1) / 2);
  return Number.isInteger(ports) && ports > 0 ? ports : undefined;
}

/** The places in the order of the file. */
function placesOf(ports: number, keywords: TouchstoneParts['keywords']): Place[] {
  const half = keywords.get('matrix-format')?.toLowerCase();
  const all = Array.from({ length: ports ** 2 }, (_, k): Place => [Math.floor(k / ports), k % ports]);
  if (half === 'lower') return all.filter(([row, column]) => column <= row);
  if (half === 'upper') return all.filter(([row, column]) => column >= row);
  const isByColumns = ports === 2 && keywords.get('two-port-data-order') !== '12_21';
  return isByColumns ? all.map(([row, column]) => [column, row]) : all;
}

/** Parts the numbers into one record for each frequency. Each must start a line, or all after it would be shifted. */
function recordsOf(
  lines: readonly NumberLine[],
  size: number,
  mayHaveNoise: boolean,
): { records: NumberLine[]; hasNoise: boolean; fault?: ImportFact } {
  const records: NumberLine[] = [];
  let open: NumberLine | undefined;
  for (const { row, numbers } of lines) {
    const isBack = numbers[0]! <= (records.at(-1)?.numbers[0] ?? -Infinity);
    if (mayHaveNoise && !open && isBack && numbers.length === NOISE_NUMBERS)
      return { records, hasNoise: true };
    open ??= { row, numbers: [] };
    for (const x of numbers) open.numbers.push(x);
    if (open.numbers.length > size) break;
    if (open.numbers.length < size) continue;
    records.push(open);
    open = undefined;
  }
  return { records, hasNoise: false, fault: open && { code: 'brokenRecord', row: open.row, count: size } };
}

/** Version 2 may break its lines anywhere, where the stated count shows that no number is missing. */
function rejoined(lines: readonly NumberLine[], size: number, frequencies: number): readonly NumberLine[] {
  if (lines.reduce((sum, { numbers }) => sum + numbers.length, 0) !== size * frequencies) return lines;
  const records: NumberLine[] = [];
  let count = 0;
  for (const { row, numbers } of lines)
    for (const x of numbers)
      if (count++ % size === 0) records.push({ row, numbers: [x] });
      else records.at(-1)!.numbers.push(x);
  return firstFall(records) ? lines : records;
}

const firstFall = (records: readonly NumberLine[]): NumberLine | undefined =>
  records.find(({ numbers }, k) => k > 0 && numbers[0]! <= records[k - 1]!.numbers[0]!);

/** The numbers overrule the name. But the first line of four ports or more, before a damaged one, looks like two ports. */
function portsOf({ lines, keywords }: TouchstoneParts, named: string | undefined): number {
  const counted = countedPorts(lines);
  const isCutShort = counted === 2 && Number(named) > 3 && recordsOf(lines, 9, true).fault;
  return Number(keywords.get('number-of-ports') ?? (isCutShort ? named : (counted ?? named)));
}

function seriesOf(parts: TouchstoneParts, ports: number, places: Place[], records: NumberLine[]): Series[] {
  const { options, isVersion1 } = parts;
  const { parameter, format, unit } = options;
  const resistances = resistancesOf(parts);
  const resistance = (port: number): number => resistances[port] ?? resistances[0]!;
  const modes = modesOf(parts);
  const frequencies = records.map(({ numbers }) => hertzOf(numbers[0]!, unit));

  function nameOf([row, column]: Place): string {
    if (modes) return [parameter, modes[row], modes[column]].join('_').replaceAll(',', '');
    const digits = (port: number): string => String(port + 1).padStart(String(ports).length, '0');
    return parameter + digits(row) + digits(column);
  }

  /** A differential mode sees its two ports in series, and a common mode in parallel. */
  function referenceOf(port: number): number {
    const [, mode, first] = /^([DCS])(\d+)/.exec(modes?.[port] ?? '') ?? [];
    return resistance(first ? Number(first) - 1 : port) * (mode === 'D' ? 2 : mode === 'C' ? 0.5 : 1);
  }

  const given = places.map((place, k): Series => {
    const power = isVersion1 ? NORMALISED[parameter] : undefined;
    const factor = Math.sqrt(
      place.reduce((product, port) => product * resistance(port) ** (power?.(port) ?? 0), 1),
    );
    const scaled = (x: number): number => (power ? Number((x * factor).toPrecision(15)) : x);
    const values = records.map(({ numbers }) => {
      const [a, b] = [numbers[2 * k + 1]!, numbers[2 * k + 2]!];
      if (format === 'RI') return { name: '', text: complexText({ re: scaled(a), im: scaled(b) }) };
      return { name: '', text: polarText(scaled(format === 'DB' ? fromDecibels(a) : a), b, 'deg') };
    });
    const reference = parameter === 'S' ? referenceOf(place[0]) : undefined;
    return { name: nameOf(place), values, frequencies, reference };
  });
  if (places.length === ports ** 2) return given;
  // Half of a symmetric matrix stands for the whole.
  const indices = new Map(places.map((place, k) => [place.join(), k]));
  return Array.from({ length: ports ** 2 }, (_, k) => {
    const [row, column] = [Math.floor(k / ports), k % ports];
    const index = indices.get([row, column].join()) ?? indices.get([column, row].join())!;
    return { ...given[index]!, name: nameOf([row, column]) };
  });
}

/** Undefined if the text is no Touchstone file. Its name may tell the number of ports. */
export function readTouchstone(text: string, name: string): ImportedValues | Refused | undefined {
  const named = /\.[syzgh](\d+)p$/i.exec(name)?.[1];
  const parts = splitTouchstone(text, named !== undefined);
  if (!parts) return undefined;
  if ('code' in parts) return refused(parts);
  const { lines, keywords, options, isVersion1 } = parts;
  if (lines.length === 0) return refused({ code: 'noNetworkData' });
  const ports = portsOf(parts, named);
  if (!Number.isInteger(ports) || ports < 1) return refused({ code: 'unknownPorts', row: lines[0]!.row });
  if (ports ** 2 > MAX_LINES) return refused({ code: 'tooManyRows' });

  const misfit = misfitOf(parts, ports);
  if (misfit) return refused({ code: 'portsMisfit', cell: quoted(misfit), count: ports });

  const places = placesOf(ports, keywords);
  const [size, stated] = [1 + 2 * places.length, keywords.get('number-of-frequencies')];
  const { records, hasNoise, fault } = recordsOf(
    stated ? rejoined(lines, size, Number(stated)) : lines,
    size,
    isVersion1 && ports === 2,
  );
  if (fault && records.length === 0) return refused(fault);
  const unreal = records.find(({ numbers }) => !Number.isFinite(hertzOf(numbers[0]!, options.unit)));
  if (unreal) return refused({ code: 'notAFrequency', row: unreal.row });
  const problems = fault ? [fault] : [];
  if (!fault && stated && Number(stated) !== records.length)
    problems.push({ code: 'frequencyCount', stated: quoted(stated), count: records.length });
  const notes: ImportFact[] = [];
  const fall = firstFall(records);
  if (fall) notes.push({ code: 'frequencyFalls', row: fall.row });
  if (!isVersion1 && places.length === 4 && !keywords.has('two-port-data-order'))
    notes.push({ code: 'assumedOrder' });
  if (hasNoise || keywords.has('noise-data')) notes.push({ code: 'noiseLeftOut' });
  if (isVersion1 && options.parameter !== 'S')
    notes.push({ code: 'normalisationUndone', ohms: options.resistances.join(', ') });
  return asLists(seriesOf(parts, ports, places, records), problems, notes);
}
