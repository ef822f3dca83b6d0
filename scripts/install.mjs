// Installs what a fresh clone lacks: the packages and, with --browser, a Chromium.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { findBrowser } from './browser.mjs';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const run = (command) => execSync(command, { stdio: 'inherit' });
const lockedPackages = (path) => JSON.parse(readFileSync(path, 'utf8')).packages;

function packagesAreCurrent() {
  if (!existsSync('node_modules/.package-lock.json')) return false;
  const installed = lockedPackages('node_modules/.package-lock.json');
  return Object.entries(lockedPackages('package-lock.json')).every(
    ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
  );
}

async function installBrowser() {
  if (findBrowser()) return;
  const { chromium } = await import('playwright');
  if (existsSync(chromium.executablePath())) return;
  const isDebian = existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));
  if (isDebian && process.getuid?.() === 0) {
    run('apt-get update && apt-get install -y chromium fonts-noto-cjk fonts-noto-color-emoji');
  } else {
    run('npx playwright install chromium');
  }
}

if (!packagesAreCurrent()) run('npm ci --include=dev --ignore-scripts');
if (process.argv.includes('--browser')) await installBrowser();
