// Firefox and WebKitGTK behind the same few verbs. Keys and the pointer go through the browser's own input.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { findFirefox, findWebKit } from '../../scripts/browser.mjs';
import { freePort } from '../../scripts/free-port.mjs';

const WINDOW = { width: 1200, height: 900 };
const WEBDRIVER_KEYS = {
  Tab: '\uE004',
  Enter: '\uE006',
  Escape: '\uE00C',
  Home: '\uE011',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
};

async function startFirefox(executablePath) {
  const browser = await puppeteer.launch({ browser: 'firefox', executablePath, defaultViewport: WINDOW });
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    press: (key) => page.keyboard.press(key),
    move: (x, y) => page.mouse.move(x, y),
    click: (x, y) => page.mouse.click(x, y),
    screenshot: () => page.screenshot({ encoding: 'base64' }),
    close: () => browser.close(),
  };
}

async function startWebKit(binary) {
  const port = await freePort();
  const command = ['-a', '-s', '-screen 0 1280x1024x24', 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`];
  // The display, the driver and the browser are a process group, and end together.
  const driver = spawn('xvfb-run', command, { detached: true, stdio: 'ignore' });
  const exited = once(driver, 'exit');
  const stop = () => (driver.exitCode === null && process.kill(-driver.pid), exited);

  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKitGTK, ${path}: ${value.error}: ${value.message}`);
    return value;
  }

  let session;
  try {
    for (let tries = 0; tries < 300 && !(await send('GET', '/status').catch(() => null)); tries++) await sleep(100);
    const alwaysMatch = { 'webkitgtk:browserOptions': { binary, args: ['--automation'] } };
    session = `/session/${(await send('POST', '/session', { capabilities: { alwaysMatch } })).sessionId}`;
    await send('POST', `${session}/window/rect`, WINDOW);
  } catch (error) {
    await stop();
    throw error;
  }
  const act = (type, ...actions) => send('POST', `${session}/actions`, { actions: [{ type, id: type, actions }] });
  const moveTo = (x, y) => ({ type: 'pointerMove', x, y, duration: 0 });
  return {
    goto: (url) => send('POST', `${session}/url`, { url }),
    evaluate: (expression) => send('POST', `${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    press: (key) => act('key', ...['keyDown', 'keyUp'].map((type) => ({ type, value: WEBDRIVER_KEYS[key] }))),
    move: (x, y) => act('pointer', moveTo(x, y)),
    click: (x, y) => act('pointer', moveTo(x, y), ...['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }))),
    screenshot: () => send('GET', `${session}/screenshot`),
    close: () => send('DELETE', session).finally(stop),
  };
}

export const BROWSERS = [
  { name: 'Firefox', path: findFirefox(), start: startFirefox, needs: 'firefox on PATH, or FIREFOX_PATH' },
  { name: 'WebKitGTK', path: findWebKit(), start: startWebKit, needs: 'webkit2gtk-driver, xvfb and xauth' },
];
