/** Keys as a command writes them, and what they do. */
export type KeyLine = readonly [keys: readonly string[], does: string];

export const KEYS: Readonly<Record<string, readonly KeyLine[]>> = {
  'On the plane': [
    [['Tab'], 'Go from the plane to each point'],
    [['Arrows'], 'Move the point, or pan the plane'],
    [['Shift+Arrows'], 'Take a larger step'],
    [['Alt+Arrows'], 'Take a smaller step'],
    [['Enter', ' '], 'Select the point'],
    [['Shift+Enter'], 'Select it as the second of two'],
  ],
  'In a drag': [
    [['Alt'], 'Do not snap'],
    [['Shift'], 'Keep the modulus'],
    [['Mod'], 'Keep the argument'],
    [['Escape'], 'Cancel'],
  ],
  'In a row': [
    [['Enter'], 'Start a new row'],
    [['ArrowUp', 'ArrowDown'], 'Go to the row above or below'],
    [['Alt+ArrowUp', 'Alt+ArrowDown'], 'Move the row'],
    [['Backspace'], 'Delete an empty row'],
    [['Escape'], 'Leave the text'],
  ],
};

export const SYNTAX: Readonly<Record<string, readonly (readonly [example: string, means: string])[]>> = {
  Numbers: [
    ['a = 3 + 4i', 'A point to drag; j works too'],
    ['b = 2∠60°', 'In polar form, or 2 cis 60deg'],
    ['u = 2e^(i pi/3)', 'A bare angle is in radians'],
    ['t = 0.5 in 0..1', 'A slider; add step 0.1 for steps'],
    ['[1, i, -1]', 'A list; also [0..5] and 2 ± 3i'],
    ['MAX + TINY i', 'Also EPS, Infinity, NaN, pi and e'],
  ],
  Operations: [
    ['zw + z/w - z^2', 'A result follows what it uses'],
    ['|z| + arg z', 'Modulus and argument; also re and im'],
    ['conj(z)', 'The conjugate, or z*'],
    ['sqrt(z)', 'Also exp, ln, sin, cosh, atan, …'],
    ['roots(z, 5)', 'All five fifth roots'],
    ['near(z, w, 0.1)', 'A comparison; also == and !='],
  ],
  'Loci and equations': [
    ['L: arg(z - i) = pi/4', 'A locus, with a name'],
    ['1 < |z| <= 2 and im z > 0', 'A region; also or'],
    ['z^3 = 8', 'All the solutions'],
    ['p = 3 on C', 'A point that slides along the locus C'],
    ['segment(z, w)', 'Also polygon, distance, midpoint, angle'],
  ],
  'Functions, notes and tags': [
    ['g(z) = z^2 - 1', 'A function, which colours the plane'],
    ['f(C)', 'The image of a locus'],
    ['orbit(f, z, 10)', 'z and its next ten images'],
    ['# What is z·w?', 'A note'],
    ['z·w @ask', 'A question, with its result hidden'],
    ['z^2 @trace', 'Leaves a trace; also @dot, @hidden, @red'],
  ],
};
