// Cuts the roots, brackets and signs that MathML needs out of STIX Two Math. Letters come from the system's serif.
// Usage: npx tsx scripts/math-font.ts STIXTwoMath-Regular.woff2
import { readFileSync, writeFileSync } from 'node:fs';
import subsetFont from 'subset-font';

// WebKit draws a minus only from the first font, and shows nothing if that has none. The plus matches it.
const SIGNS = ' −+√()|[]¯‾∠∞≤≥≠∩∪∈⋅';

const source = process.argv[2];
if (!source) throw new Error('Give the path of the STIX Two Math font.');
const options = {
  targetFormat: 'woff2',
  noHinting: true,
  keepFeatures: [],
  dropTables: ['GSUB', 'GPOS'],
} as const;
const font = await subsetFont(readFileSync(source), SIGNS, options);
writeFileSync(new URL('../src/ui/styles/math-signs.woff2', import.meta.url), font);
