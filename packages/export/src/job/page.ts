import { backgroundBehind } from '@aquanim/engine/paint';

/** How a chart would look inside an element of the page. */
export interface Page {
  color: string;
  background?: string;
  fontFamily: string;
  variable(name: string): string | undefined;
  /** The browser's reading of a colour, for those that only it knows, such as `light-dark()` and relative ones. */
  compute(color: string): string | undefined;
}

/** Reads the page through a stand-in for the chart's root, which is there only while it is asked. */
export function readPage(host: Element, className = ''): Page {
  const ask = <T>(question: (style: CSSStyleDeclaration, probe: HTMLElement) => T, color = ''): T => {
    const probe = host.ownerDocument.createElement('div');
    probe.className = className;
    probe.style.cssText = 'display:none!important';
    probe.style.setProperty('color', color, 'important');
    (host.isConnected ? host : host.ownerDocument.body).append(probe);
    try {
      return question(getComputedStyle(probe), probe);
    } finally {
      probe.remove();
    }
  };
  return ask((style, probe) => {
    // Taken now where the browser lists them, so that a change of theme or of page leaves a long export as it began.
    const names = [...style].filter((name) => name.startsWith('--'));
    const variables = new Map(names.map((name) => [name, style.getPropertyValue(name)]));
    return {
      color: style.color,
      background: backgroundBehind(probe),
      fontFamily: style.fontFamily,
      variable(name) {
        if (!variables.has(name))
          variables.set(
            name,
            ask((later) => later.getPropertyValue(name)),
          );
        return variables.get(name)!.trim() || undefined;
      },
      compute: (color) => (CSS.supports('color', color) ? ask((later) => later.color, color) : undefined),
    };
  });
}
