// Finds the browsers that the tests and the benchmark drive.
import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

function onPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

/** `CHROME_PATH`, else a Chromium or Chrome on PATH. Undefined leaves Playwright to use its own. */
export function findBrowser() {
  return process.env.CHROME_PATH || onPath(...NAMES);
}

/** `FIREFOX_PATH`, else a Firefox on PATH. */
export function findFirefox() {
  return process.env.FIREFOX_PATH || onPath('firefox-esr', 'firefox');
}

/** WebKitGTK's MiniBrowser, if its driver and a display to run it on are there too. */
export function findWebKit() {
  if (!['WebKitWebDriver', 'xvfb-run', 'xauth'].every((name) => onPath(name))) return undefined;
  return ['/usr/libexec', ...readdirSync('/usr/lib').map((name) => join('/usr/lib', name)), '/usr/lib']
    .map((folder) => join(folder, 'webkit2gtk-4.1/MiniBrowser'))
    .find((path) => existsSync(path));
}

/** Options for Playwright's `chromium.launch`. */
export function launchOptions() {
  return {
    executablePath: findBrowser(),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
      '--no-first-run',
    ],
  };
}
