// Checks the reports of the public API in api/ against dist/, and that every export has a doc comment.
// With --write it rewrites them.
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const packageJsonFullPath = join(root, 'package.json');
const { exports } = JSON.parse(readFileSync(packageJsonFullPath, 'utf8'));
const isWriting = process.argv.includes('--write');
const none = { logLevel: 'none' };

mkdirSync(join(root, 'api'), { recursive: true });
for (const [subpath, target] of Object.entries(exports).filter(([, target]) => target.import)) {
  const entry = join(root, target.import.types);
  const compilerOptions = {
    strict: true,
    target: 'ES2023',
    module: 'ESNext',
    moduleResolution: 'bundler',
    skipLibCheck: true,
    types: [],
  };
  const config = ExtractorConfig.prepare({
    packageJsonFullPath,
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: entry,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      apiReport: {
        enabled: true,
        reportFileName: subpath === '.' ? 'aquanim' : subpath.slice(2),
        reportFolder: join(root, 'api'),
        reportTempFolder: join(root, 'node_modules/.cache/api'),
        includeForgottenExports: true,
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: 'error' } },
        extractorMessageReporting: { default: none, 'ae-undocumented': { logLevel: 'error' } },
        tsdocMessageReporting: { default: none },
      },
    },
  });
  const messageCallback = (message) => void (message.handled = /^(info|verbose)$/.test(message.logLevel));
  if (!Extractor.invoke(config, { localBuild: isWriting, messageCallback }).succeeded) process.exitCode = 1;
}
if (process.exitCode && !isWriting) console.error('If the change of API is meant, run `npm run api`.');
