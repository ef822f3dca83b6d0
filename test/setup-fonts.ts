// Sets the page in a font that comes with the tests, so that no result depends on the fonts of the machine.
import { expect, inject } from 'vitest';
import { loadFonts } from './fonts.fixture';

// The exporters' tests decode SVG files as images, which cannot see a page's fonts. They compare pictures in one font.
if (!expect.getState().testPath.includes('/packages/export/')) {
  const style = document.head.appendChild(document.createElement('style'));
  style.textContent = `html, body { font-family: ${await loadFonts(inject('font'))} !important }`;
}
