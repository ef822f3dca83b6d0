/** Calls code that may be the user's. What it throws is reported to the page, and everything else goes on. */
export function safely(work: (() => void) | undefined): void {
  try {
    work?.();
  } catch (error) {
    (globalThis.reportError ?? console.error)(error);
  }
}
