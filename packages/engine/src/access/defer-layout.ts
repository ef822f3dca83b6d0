const QUIET_MS = 1500;

/**
 * Puts off laying out an unseen element's new content until changes stop, as a table costs several frames' time.
 * Meanwhile the browser holds some of the removed nodes, but no more as changes go on.
 * The element must lie past the edge of a box that clips it. Returns the function that ends this.
 */
export function deferLayout(element: HTMLElement): (() => void) | undefined {
  // Chromium gives screen readers the text that it skips. Firefox does not.
  if (!navigator.userAgent.includes('Chrome/')) return;
  let timer: ReturnType<typeof setTimeout>;
  const observer = new MutationObserver(() => {
    element.style.contentVisibility = 'auto';
    clearTimeout(timer);
    // Charts that changed together catch up in different frames.
    timer = setTimeout(() => (element.style.contentVisibility = ''), QUIET_MS * (1 + Math.random()));
  });
  observer.observe(element, { subtree: true, childList: true, characterData: true });
  return () => {
    observer.disconnect();
    clearTimeout(timer);
  };
}
