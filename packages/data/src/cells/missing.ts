/** Marks that only a program writes, and so are no one's name. */
const MACHINE = /^(#(N\/A|NV|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|NULL!|ERROR[!_].*)|\\N|<NA>|NaN|NaT)$/;
/** Marks that mean "missing" among numbers or dates, but may be a name or a code among text: NA is Namibia. */
const USUAL = /^(n[/.]? ?[ad]\.?|nan|null|none|nil|missing|unknown|undefined|[+-]?(inf|infinity|∞)|[-–—.…:?*]{1,3})$/i;

export const isMachineMark = (text: string): boolean => MACHINE.test(text);
export const isMissingMark = (text: string): boolean => USUAL.test(text) || MACHINE.test(text);
