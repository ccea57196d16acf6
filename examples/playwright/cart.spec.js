import { crash, hang, rule, status, times } from 'mishap/core';
import { expect, test } from 'mishap/playwright';
import { startShop } from './shop.js';

const shop = await startShop();

test('the cart loads at the second try after a 503', async ({ page, chaos }) => {
  chaos.setRules([rule('GET /api/cart', times(1, status(503)))]);
  await page.goto(shop);
  await expect(page.getByRole('status')).toHaveText('The shop is busy');
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(page.getByRole('status')).toHaveText('3 items');
  expect(chaos).toHaveInjected('GET /api/cart', 1);
});

test('a broken connection is explained', async ({ page, chaos }) => {
  chaos.setRules([rule('/api/**', crash('reset'))]);
  await page.goto(shop);
  await expect(page.getByRole('status')).toHaveText('You are offline');
});

test('a server that never answers is given up on', async ({ page, chaos }) => {
  chaos.setRules([rule('/api/**', hang())]);
  await page.goto(shop);
  await expect(page.getByRole('status')).toHaveText('This is taking too long');
});
