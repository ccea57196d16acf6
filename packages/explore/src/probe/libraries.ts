// The packages that the probe tells from a program's other libraries.

const inPackages = (...names: string[]) =>
  new RegExp(`[\\\\/]node_modules[\\\\/](${names.join('|')})[\\\\/]`);

export const RUNNERS: RegExp = inPackages(
  '@?vitest|vite|vite-node|tinypool',
  '@?jest|jest-(?!fetch)[\\w-]+|expect|chai',
  'mocha|ava|tap|libtap|@tapjs',
);

/** Those whose functions answer in place of a server. */
export const MOCKS: RegExp = inPackages(
  'nock|msw|@mswjs|@pollyjs|sinon|@fetch-mock|([\\w-]+-)?(fetch-mock|mock-adapter)[\\w-]*',
);

/** Those by which a test sends requests into the app. */
export const TEST_CLIENTS: RegExp = inPackages('supertest|chai-http|pactum|frisby');

export const AXIOS: RegExp = inPackages('axios');
export const UNDICI: RegExp = inPackages('undici');

/** Test runners whose time limit is not known, and so is not held back. */
export const OTHER_RUNNERS: RegExp =
  /node_modules[\\/](?:\.bin[\\/]|@hapi[\\/])?(jasmine|tape|uvu|lab|qunit|@cucumber|@japa|@playwright)(?=[\\/ ]|$)/;
