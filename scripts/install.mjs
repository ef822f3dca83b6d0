// Installs what a fresh clone lacks: the packages and, with --browser, a Chromium. On Debian, as root,
// --other-browsers adds Firefox and WebKitGTK (anywhere, it fails if they are then missing) and --postgres a server.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { findBrowser, findFirefox, findWebKit } from './browser.mjs';
import { findPostgres } from './postgres.mjs';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const run = (command) => execSync(command, { stdio: 'inherit' });
const aptInstall = (packages) => run(`apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y ${packages}`);
const canUseApt =
  process.getuid?.() === 0 &&
  existsSync('/etc/os-release') &&
  /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));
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
  if (canUseApt) aptInstall('chromium fonts-noto-cjk fonts-noto-color-emoji');
  else run('npx playwright install chromium');
}

function installOtherBrowsers() {
  const packages = 'firefox-esr webkit2gtk-driver xvfb xauth gstreamer1.0-plugins-good';
  const areFound = () => findFirefox() && findWebKit();
  if (!areFound() && canUseApt) aptInstall(`--no-install-recommends ${packages}`);
  if (!areFound()) throw new Error(`Firefox or WebKitGTK is missing. On Debian, install ${packages}.`);
}

if (!packagesAreCurrent()) run('npm ci --include=dev --ignore-scripts');
if (process.argv.includes('--browser')) await installBrowser();
if (process.argv.includes('--other-browsers')) installOtherBrowsers();
if (process.argv.includes('--postgres') && !findPostgres() && canUseApt) aptInstall('postgresql');
