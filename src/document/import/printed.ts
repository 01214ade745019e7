// Arrays as programs print them. Each reader gives the rows of a matrix, or nothing if the text is not its kind.
import { readCell } from './cell';
import { rejoinPairs, words, type GridRow } from './split';

interface Matrix {
  readonly name?: string;
  readonly rows: { readonly row: number; cells: string[] }[];
}

const PROMPT = /^\s*(?:>>>?|>|julia>|octave(?::\d+)?>|In ?\[\d+\]:=?)(?: |$)/;
const OPENING =
  /^\s*(?:Out ?\[\d+\][:=]\s*)?(\w+\s*(?:=|<-)\s*)?((?:np\.|numpy\.)?(?:array|matrix|tensor)\(|Complex(?:F\d+|\{\w+\})|c(?=\())? ?([[{(])(?![[{]{8})/;

/** NumPy, Python, Mathematica, JSON, and the source forms of MATLAB, Julia and R. */
function bracketed(text: string): Matrix[] | undefined {
  const [opening, assignment, call, bracket] = OPENING.exec(text.slice(0, 9999)) ?? [];
  if (!opening || (bracket === '(' && call !== 'c')) return undefined;
  const end = text.lastIndexOf(bracket === '(' ? ')' : bracket === '{' ? '}' : ']');
  if (end < 0 || !/^[^\n]{0,99}$/.test(text.slice(end + 1).trim())) return undefined;
  if (!call && /[^\s;]/.test(text.slice(end + 1))) return undefined;
  const inside = text.slice(opening.length, end);
  const hasCommas = inside.replace(/\([^()]*\)/g, '').includes(',');
  if (inside.includes('=') || (assignment && !call && hasCommas && !/[\n;]/.test(inside))) return undefined;

  const isNested = /^\s*[[{]/.test(inside);
  const isVector = !isNested && !inside.includes(';') && (!assignment || call);
  const rows: Matrix['rows'] = [];
  let row = opening.split('\n').length;
  let current: Matrix['rows'][number] | undefined;
  for (const [piece] of inside.matchAll(/[^[\]{};\n]+|[^]/g)) {
    if (piece === '\n') row++;
    // NumPy wraps long rows, while in MATLAB a new line is a new row.
    if (/^[[\]{};]$/.test(piece) || (piece === '\n' && !isNested && assignment && !call)) current = undefined;
    else if (/[^\s,]/.test(piece)) {
      const parts = hasCommas ? rejoinPairs(piece.split(','), ',') : words(piece);
      const cells = parts.map((cell) => cell.trim().replace(/^(["'])(.*)\1$/, '$2')).filter(Boolean);
      if (isVector) current = undefined;
      if (current) for (const cell of cells) current.cells.push(cell);
      else rows.push((current = { row, cells }));
    }
  }
  return isVector ? rows.map((line) => ({ rows: [line] })) : [{ rows }];
}

/** R puts the index of the first element before each line, and prints wide matrices in blocks. */
function indexed(lines: readonly string[]): Matrix[] | undefined {
  const first = lines.find((line) => line.trim()) ?? '';
  if (!/^\s*\[(1\] |,1\]|1,\] |\[1\]\])/.test(first)) return undefined;
  const vectors: Matrix[] = [];
  const matrix = new Map<string, Matrix['rows'][number]>();
  lines.forEach((line, at) => {
    if (/^\s*(\[,\d+\]|\[\[\d+\]\]|$)/.test(line)) return;
    const [label = '', index] = /^\s*\[(?:\d+|(\d+),)\]/.exec(line) ?? [];
    const cells = words(line.slice(label.length));
    if (index === undefined) vectors.push({ rows: [{ row: at + 1, cells }] });
    else if (!matrix.has(index)) matrix.set(index, { row: at + 1, cells });
    else for (const cell of cells) matrix.get(index)?.cells.push(cell);
  });
  return matrix.size > 0 ? [{ rows: [...matrix.values()] }, ...vectors] : vectors;
}

/** MATLAB's live editor adds the shape: `z = 3×1 complex`. */
const ASSIGNMENT =
  /^\s*([\p{L}\w.]+)(?:\([:,\d]+\))? ?=(?: +\d+(?:[×x]\d+)+ (?:complex|double|single)[a-z ]*)?\s*$/u;
const SHAPE = /^\s*(?:\d+-element |\d+(?:[×x]\d+)+ )\s*[a-z]/i;
const SCALE = /^\s*(?:Common scale factor is\s+(\S+)|(1(?:\.0*)?(?:e[+-]\d+|0*))\s*\*)\s*$/i;
const BLOCK = /^\s*Columns? (\d+)(?: (?:through|and|to) \d+)?:?\s*$/;

/** MATLAB, Octave and Julia, which print a heading and then rows. */
function headed(lines: readonly string[]): Matrix[] | undefined {
  const first = lines.find((line) => line.trim()) ?? '';
  if (![ASSIGNMENT, SHAPE, SCALE, BLOCK].some((heading) => heading.test(first))) return undefined;
  const matrices: Matrix[] = [{ rows: [] }];
  let exponent = 0;
  let next = 0;
  lines.forEach((line, at) => {
    const assignment = ASSIGNMENT.exec(line);
    const scale = SCALE.exec(line);
    const rows = matrices.at(-1)?.rows ?? [];
    if (assignment || (SHAPE.test(line) && rows.length > 0)) {
      matrices.push({ name: assignment?.[1] === 'ans' ? undefined : assignment?.[1], rows: [] });
      [exponent, next] = [0, 0];
    } else if (scale && Number(scale[1] ?? scale[2]) > 0) {
      exponent = Math.round(Math.log10(Number(scale[1] ?? scale[2])));
    } else if (BLOCK.test(line)) next = 0;
    else if (line.trim() && !SHAPE.test(line)) {
      // The factor goes into the numerals: 0.0030e3 is 3, while 0.0030 × 1000 is not.
      const cells = words(exponent ? line.replace(/\d+(\.\d*)?/g, `$&e${exponent}`) : line);
      const earlier = rows[next++];
      if (earlier) for (const cell of cells) earlier.cells.push(cell);
      else rows.push({ row: at + 1, cells });
    }
  });
  return matrices.filter(({ rows }) => rows.length > 0);
}

/** A JSON array of objects is a table whose header is their keys. */
function records(text: string): GridRow[] | undefined {
  if (!/^\s*(?:\[\s*)?\{\s*"/.test(text)) return undefined;
  try {
    const items = [JSON.parse(text)].flat().map((item: unknown) => new Map(Object.entries(item ?? {})));
    const keys = [...(items[0]?.keys() ?? [])].slice(0, 20);
    const cell = (value: unknown): string => (Object.is(value, -0) ? '-0' : String(value ?? ''));
    const rows = items.map((item, at) => ({ row: at + 1, cells: keys.map((key) => cell(item.get(key))) }));
    return [{ row: 0, cells: keys }, ...rows];
  } catch {
    return undefined;
  }
}

/** A printed array as a grid: a matrix of real numbers keeps its columns, all else is one value a row. */
export function readPrinted(text: string): { rows: GridRow[]; isList: boolean } | undefined {
  const table = records(text);
  if (table) return { rows: table, isList: false };
  const lines = text.split('\n').map((line) => (PROMPT.test(line) ? '' : line));
  const matrices = indexed(lines) ?? headed(lines) ?? bracketed(lines.join('\n'));
  if (!matrices) return undefined;
  const rows = matrices[0]?.rows ?? [];
  const isReal = (): boolean =>
    rows
      .slice(0, 100)
      .every(({ cells }) => cells.slice(0, 100).every((cell) => readCell(cell, '.')?.isReal !== false));
  const isMatrix = rows.length > 1 || /^\s*\[\s*\[/.test(text);
  if (matrices.length === 1 && isMatrix && isReal()) return { rows, isList: false };
  const list = matrices.flatMap(({ name, rows }) =>
    rows.map(({ row, cells }) => ({
      row,
      cells,
      name: rows.length === 1 && cells.length === 1 ? name : undefined,
    })),
  );
  return { rows: list, isList: true };
}
