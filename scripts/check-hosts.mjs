// Installs aquanim in the projects under test/hosts, copied outside the checkout, and checks that it works in each.
// Name some hosts to check only those. The `git` host installs the last commit; the others install a packed tarball.
import assert from 'node:assert';
import { execSync, spawn } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { chromium } from 'playwright';
import { launchOptions } from './browser.mjs';
import { freePort } from './free-port.mjs';

const VITE = ['node_modules/vite/bin/vite.js', 'preview', '--host', '127.0.0.1', '--port'];
const NEXT = ['node_modules/next/dist/bin/next', 'start', '--hostname', '127.0.0.1', '--port'];
const HOSTS = {
  vite: { serve: VITE, inPage: exportsVideo },
  next: { serve: NEXT, isServed: true, scripts: ['check', 'check:webpack'] },
  react18: { serve: VITE, isServed: true, inPage: survivesThrowing },
  jest: {},
  'happy-dom': {},
  git: {},
};

const root = fileURLToPath(new URL('..', import.meta.url));
const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1' };
const run = (command, cwd) => execSync(command, { cwd, env, stdio: ['ignore', 'pipe', 'inherit'], encoding: 'utf8' });

async function htmlOnceUp(url) {
  for (let tries = 0; tries < 120; tries++) {
    const response = await fetch(url).catch(() => sleep(500));
    if (response) return response.text();
  }
  throw new Error(`${url} did not come up`);
}

/** The app may use Mediabunny itself, which complains of a second copy that finds this mark. */
async function exportsVideo(page) {
  await page.evaluate(() => (window[Symbol.for('mediabunny loaded')] = true));
  const start = await page.evaluate(async () => [...(await (await window.film()).bytes()).slice(0, 4)]);
  assert.deepStrictEqual(start, [0x1a, 0x45, 0xdf, 0xa3], 'the video starts as WebM does');
}

/** An `onEnd` that throws is reported once. Charts and the app's own animations then still run to their ends. */
async function survivesThrowing(page, complaints) {
  await page.evaluate(() => window.throwOnEnd());
  await page.locator('[data-chart-ended][data-app-ended]').waitFor({ state: 'attached' });
  assert.match(complaints.splice(0).join('\n'), /^[^\n]*Thrown by onEnd(\n\s+at .*)*$/);
}

/** Opens the host's page under another locale and time zone. The charts must come alive with a silent console. */
async function visit({ serve, isServed, inPage }, cwd) {
  const port = await freePort();
  const server = spawn(process.execPath, [...serve, `${port}`], { cwd, env, stdio: 'ignore' });
  const browser = await chromium.launch(launchOptions());
  try {
    const url = `http://127.0.0.1:${port}/`;
    const html = await htmlOnceUp(url);
    if (isServed) assert.match(html, /data-liquid=.*data-bar=/s, "the server's markup holds the charts");
    const page = await browser.newPage({ locale: 'de-DE', timezoneId: 'America/Denver' });
    const complaints = [];
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => /error|warning/.test(message.type()) && complaints.push(message.text()));
    await page.goto(url);
    await page.waitForFunction(() => document.querySelectorAll('svg[role=img]:not([width="640"])').length === 3);
    await page.locator('[data-bar]').first().waitFor();
    await page.getByRole('application').first().press('ArrowRight');
    await page.getByRole('tooltip').waitFor();
    await inPage?.(page, complaints);
    assert.deepStrictEqual(complaints, []);
  } finally {
    await browser.close();
    server.kill();
  }
}

const folder = mkdtempSync(join(tmpdir(), 'aquanim-hosts-'));
try {
  const tarball = join(folder, run(`npm pack --silent --pack-destination "${folder}"`, root).trim().split('\n').at(-1));
  console.log(run(`npx publint run "${tarball}" --strict`, root));
  console.log(run(`npx attw "${tarball}" --format ascii`, root).match(/No problems found/)[0]);
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(HOSTS)) {
    const cwd = join(folder, name);
    cpSync(join(root, 'test/hosts', name), cwd, { recursive: true });
    run(
      `npm install --no-audit --no-fund --loglevel error "${name === 'git' ? `git+${pathToFileURL(root)}` : tarball}"`,
      cwd,
    );
    for (const script of HOSTS[name].scripts ?? ['check']) {
      run(`npm run --silent ${script}`, cwd);
      if (HOSTS[name].serve) await visit(HOSTS[name], cwd);
      console.log(`ok: ${name}, ${script}`);
    }
  }
} catch (error) {
  console.error(error.stdout ?? '', error.message);
  process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
