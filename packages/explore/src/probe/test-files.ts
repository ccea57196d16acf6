import { relative } from 'node:path';

const TEST_FILE =
  /(^|\/)(_*(tests?|specs?|mocks?|fixtures?)_*\/|test(-[^/]*)?\.\w+$)|[._-](test|spec|setup)s?\.\w+$/;

/** Whether a file, or a place in one, belongs to the user's tests and not to the code under them. */
export function isTestFile(place: string, cwd: string): boolean {
  const path = relative(cwd, place.replace(/:\d+:\d+$/, '')).replaceAll('\\', '/');
  return !path.includes('node_modules/') && TEST_FILE.test(path.replace(/^(\.\.\/)+/, ''));
}
