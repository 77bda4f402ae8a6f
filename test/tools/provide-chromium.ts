// Runs once ahead of the tests, whose parallel files could not share apt.
import { provideChromium } from '../browser/chromium.js';

provideChromium();
