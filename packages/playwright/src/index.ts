export { chaosPage } from './chaos-page.ts';
export { expect, test } from './fixture.ts';
