import { expect, it } from 'vitest';
import { alsoText } from '../src/command/labels.ts';

const cases = ['503 b', 'reset a', 'reset b', 'hang c', 'hang a', 'reset a'];
const defect = {
  call: { name: 'a' },
  also: cases.map((one) => ({ fault: one.split(' ')[0], call: one.at(-1) })),
};

it("lists a defect's other cases by call, with its own call first", () => {
  expect(alsoText(defect)).toBe('reset, hang; 503, reset on b; hang on c');
  expect(alsoText(defect, 2)).toBe('reset, hang; 503, reset on b; and on 1 more');
  expect(alsoText({ ...defect, also: [] })).toBe('');
});
