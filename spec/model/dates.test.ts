import { expect, test } from 'vitest';
import { parsed, parserWith, refusal } from '../support/tools.js';

const parser = parserWith([['when', { type: Date }]]);

test.each([
  'Feb 30 2023',
  'February 29, 2023',
  '31 Apr 2023',
  '30-Feb-2023',
  '2/30/2023',
  '2023.02.30',
  '+002023-02-30T00:00:00Z',
  'Thu, 30 Feb 2023 23:30:00 -1100',
])('%s is no date', (text) => {
  expect(refusal(parser, text)).toMatch('invalid Date value');
});

test.each(['Feb 29 2024', 'Jan 31 2023 23:30 -1200', 'Mar 31 2023 00:00 +1400', 'Feb 28 2023 10:30:31', '2/3/30'])(
  '%s is a date',
  (text) => {
    expect(parsed(parser, text).when).toEqual(new Date(text));
  },
);
