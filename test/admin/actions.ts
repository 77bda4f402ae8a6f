// What staff do on a page. A `scope` is a page or a part of one.
import { readFile } from 'node:fs/promises';

export const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click();
export const follow = (scope, name) => scope.getByRole('link', { name, exact: true }).first().click();
export const field = (scope, label) => scope.getByLabel(label, { exact: true });

/** Waits for a toast, and dismisses it, so that the next one with that text is a new one. */
export const toast = (scope, text) =>
  scope.locator('.toast', { hasText: text }).getByRole('button', { name: 'Dismiss' }).click();

/** Goes to another page as a link would, without loading the panel again. */
export async function navigate(page, path) {
  await page.locator('body').evaluate((body, href) => {
    const link = body.appendChild(Object.assign(body.ownerDocument.createElement('a'), { href }));
    link.click();
    link.remove();
  }, path);
  await page.waitForURL((url) => url.pathname + url.search === path);
  await page.getByRole('progressbar', { name: 'Loading' }).waitFor({ state: 'detached' });
}

/** The name and the text of the file that a click on the control downloads. */
export async function download(control) {
  const [file] = await Promise.all([control.page().waitForEvent('download'), control.click()]);
  return { name: file.suggestedFilename(), text: await readFile(await file.path(), 'utf8') };
}
