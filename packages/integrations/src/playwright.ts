export { chaosPage } from './playwright/chaos-page.ts';
export { expect, test } from './playwright/fixture.ts';
