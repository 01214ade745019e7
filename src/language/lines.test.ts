import { expect, test } from 'vitest';
import { splitLines, splitTags, withTags } from './lines';

test.each([
  ['', ['']],
  ['a\r\n\r\n b \rc\n', ['a', '', 'b', 'c', '']],
  ['a; (1; 2°);[1; 2]', ['a', '(1; 2°)', '[1; 2]']],
  ['z = <1; 2>; |<3; 4>|', ['z = <1; 2>', '|<3; 4>|']],
  ['|z| < 1; |z| > 2', ['|z| < 1', '|z| > 2']],
  ['Re z < 1; Im z > 2', ['Re z < 1', 'Im z > 2']],
  ['z z* < 1; z z* > 2', ['z z* < 1', 'z z* > 2']],
  ['a = (1+i\nb = 2)', ['a = (1+i', 'b = 2)']],
  ['a = (1+i; b = (2)', ['a = (1+i', 'b = (2)']],
  ['a; # one; (two\nb', ['a', '# one; (two', 'b']],
  ['3\\;i', ['3\\;i']],
])('%j splits into %j', (text, sources) => {
  const lines = splitLines(text);
  expect(lines.map(({ source }) => source)).toEqual(sources);
  expect(lines.map(({ from, to }) => text.slice(from, to))).toEqual(sources);
});

test.each([
  ['z = 1 @red  @hidden', 'z = 1', ['red', 'hidden']],
  ['z = 1 @red # why', 'z = 1 # why', ['red']],
  ['z = 1 # why @red', 'z = 1 # why', ['red']],
  ['# write to @me', '# write to @me', []],
  ['z@red', 'z@red', []],
  ['z @2', 'z @2', []],
])('%s has its tags taken off and put back', (source, body, tags) => {
  expect(splitTags(source)).toEqual({ body, tags });
  expect(splitTags(withTags(body, tags))).toEqual({ body, tags });
});
