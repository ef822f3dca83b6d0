// Prints `N passed, N failed` from a vitest JSON report.
import { readFileSync } from 'node:fs';

const { numPassedTests, numFailedTests, testResults } = JSON.parse(readFileSync(process.argv[2], 'utf8'));
const unloadedFiles = testResults.filter((file) => file.status === 'failed' && file.assertionResults.length === 0);
console.log(`${numPassedTests} passed, ${numFailedTests + unloadedFiles.length} failed`);
