import '@fontsource-variable/noto-sans-arabic/index.css';
import '@fontsource-variable/noto-sans-jp/index.css';
import '@fontsource-variable/noto-sans/index.css';
import '@fontsource/dejavu-sans/400.css';
import '@fontsource/dejavu-sans/700.css';

/** A line of Noto Sans is 1.36 em high and its digits 0.57 em wide. DejaVu Sans has 1.16 and 0.64. */
const FONTS = { tall: 'Noto Sans Variable', wide: 'DejaVu Sans' };
const OTHER_SCRIPTS = ['Noto Sans Arabic Variable', 'Noto Sans JP Variable'];
/** A face loads only for the letters that it has. */
const LETTERS = 'Aé…−→北海道القاهرة';

/** Loads one of the tests' own fonts, and gives its CSS font list. */
export async function loadFonts(name) {
  const list = `${[FONTS[name], ...OTHER_SCRIPTS].map((family) => `"${family}"`).join(', ')}, sans-serif`;
  await Promise.all([400, 700].map((weight) => document.fonts.load(`${weight} 12px ${list}`, LETTERS)));
  return list;
}
