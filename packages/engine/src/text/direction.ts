/** The direction of a text's first letter. A number, which has none, runs left to right. */
export const directionOf = (text: string): 'ltr' | 'rtl' =>
  /^[^\p{L}\u200e]*[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefc]/u.test(text) ? 'rtl' : 'ltr';
