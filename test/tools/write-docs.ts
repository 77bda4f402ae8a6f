// `npm run docs`: prints the bundled extensions' settings into the committed page.
import { writeFileSync } from 'node:fs';
import { SETTINGS_PAGE, settingsPage } from '../support/settings-page.js';

writeFileSync(SETTINGS_PAGE, await settingsPage());
