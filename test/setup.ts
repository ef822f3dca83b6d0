// A console warning or error fails the test that caused it. A test that expects one mocks the method itself.
import fc from 'fast-check';
import { afterEach, beforeEach, expect } from 'vitest';

fc.configureGlobal({ seed: 20261221 });

const { warn, error } = console;
let complaints = [];

beforeEach(() => {
  complaints = [];
  console.warn = console.error = (...parts) => void complaints.push(parts.map(String).join(' '));
});

afterEach(() => {
  Object.assign(console, { warn, error });
  expect(complaints, 'console warnings').toEqual([]);
});
