function isSeen(text) {
  let opacity = 1;
  for (let node = text; node.role !== 'img'; node = node.parentNode) opacity *= node.getAttribute('opacity') ?? 1;
  return opacity > 0.05;
}

const shared = (a, b, low, high) => Math.min(a[high], b[high]) - Math.max(a[low], b[low]);

const context = new OffscreenCanvas(1, 1).getContext('2d');
/** Ink is measured at a large size, because a browser rounds it to whole pixels. */
const LARGE = 200;
const reaches = new Map();

/** How far letters reach over and under their baseline, in ems. */
function reachOf(letters, { fontWeight, fontFamily }) {
  const font = `${fontWeight} ${LARGE}px ${fontFamily}`;
  if (!reaches.has(font + letters)) {
    context.font = font;
    const { actualBoundingBoxAscent, actualBoundingBoxDescent } = context.measureText(letters);
    reaches.set(font + letters, [actualBoundingBoxAscent / LARGE, actualBoundingBoxDescent / LARGE]);
  }
  return reaches.get(font + letters);
}

/** The box round a text's letters. The text's own box is a line high, and fonts leave more or less of that blank. */
function inkOf(text, wholeLines) {
  const style = getComputedStyle(text);
  const reach = reachOf(text.textContent + (wholeLines ? 'Éjg' : ''), style);
  const [over, under] = reach.map((ems) => ems * parseFloat(style.fontSize));
  const [{ x, width }, baseline, matrix] = [text.getBBox(), Number(text.getAttribute('y')), text.getScreenCTM()];
  const corners = [x, x + width].flatMap((across) =>
    [baseline - over, baseline + under].map((down) => new DOMPoint(across, down).matrixTransform(matrix)),
  );
  const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
  return { left: Math.min(...xs), right: Math.max(...xs), top: Math.min(...ys), bottom: Math.max(...ys) };
}

/**
 * The labels of a chart's SVG that stick out of it or lie on one another, in words. With `wholeLines`, each is as
 * high as if it had accents and descenders.
 */
export function labelFaults(svg, { wholeLines = false } = {}) {
  const frame = svg.getBoundingClientRect();
  const boxes = [...svg.querySelectorAll('text')]
    .filter(isSeen)
    .map((text) => [text.textContent, inkOf(text, wholeLines)]);
  const touch = (a, b) => shared(a, b, 'left', 'right') > 1 && shared(a, b, 'top', 'bottom') > 1;
  const isClipped = (box) =>
    Math.max(frame.left - box.left, box.right - frame.right, frame.top - box.top, box.bottom - frame.bottom) > 1;
  return boxes.flatMap(([text, box], i) => [
    ...(isClipped(box) ? [`${text} is clipped`] : []),
    ...boxes.slice(0, i).flatMap(([other, otherBox]) => (touch(box, otherBox) ? [`${text} touches ${other}`] : [])),
  ]);
}
