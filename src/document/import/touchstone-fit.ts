// What a Touchstone file's option line and keywords must say to suit its number of ports.
import type { TouchstoneParts } from './touchstone-parts';

/** Each port is single-ended, or in one pair that has both a differential and a common mode. */
function areModesWhole(modes: readonly string[], ports: number): boolean {
  const portsOf = (mode: string): number[] => mode.slice(1).split(',').map(Number);
  const pairsOf = (letter: string): string =>
    modes
      .flatMap((mode) => (mode[0] === letter ? portsOf(mode).sort().join() : []))
      .sort()
      .join(' ');
  const named = modes.filter((mode) => mode[0] !== 'C').flatMap(portsOf);
  return (
    modes.every((mode) => /^(S\d+|[DC]\d+,\d+)$/.test(mode)) &&
    pairsOf('D') === pairsOf('C') &&
    named.length === ports &&
    named.sort((a, b) => a - b).every((port, k) => port === k + 1)
  );
}

export function modesOf({ keywords }: TouchstoneParts): string[] | undefined {
  return keywords
    .get('mixed-mode-order')
    ?.toUpperCase()
    .replace(/\s*,\s*/g, ',')
    .split(/\s+/);
}

/** One for all ports, or one for each. */
export function resistancesOf({ keywords, options }: TouchstoneParts): number[] {
  return keywords.get('reference')?.split(/\s+/).map(Number) ?? options.resistances;
}

/** The first setting that cannot describe so many ports, as a file would write it. */
export function misfitOf(parts: TouchstoneParts, ports: number): string | undefined {
  const { keywords, options } = parts;
  const [modes, resistances] = [modesOf(parts), resistancesOf(parts)];
  const isHybrid = options.parameter === 'H' || options.parameter === 'G';
  if (isHybrid && (ports !== 2 || modes)) return `# ${options.parameter}`;
  if (modes && !areModesWhole(modes, ports)) return `[Mixed-Mode Order] ${modes.join(' ')}`;
  const isWhole = resistances.length === 1 || resistances.length === ports;
  if (isWhole && resistances.every((ohms) => ohms > 0 && ohms < Infinity)) return undefined;
  return keywords.has('reference')
    ? `[Reference] ${keywords.get('reference')}`
    : `R ${resistances.join(' ')}`;
}
