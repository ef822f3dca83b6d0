function isSeen(text) {
  let opacity = 1;
  for (let node = text; node.role !== 'img'; node = node.parentNode) opacity *= node.getAttribute('opacity') ?? 1;
  return opacity > 0.05;
}

const shared = (a, b, low, high) => Math.min(a[high], b[high]) - Math.max(a[low], b[low]);

/** A text's box is a line high, of which the letters take the middle three fifths. */
function inkOf(text, wholeLines) {
  const { left, right, top, bottom, height } = text.getBoundingClientRect();
  const spare = wholeLines || text.hasAttribute('transform') ? 0 : height / 5;
  return { left, right, top: top + spare, bottom: bottom - spare };
}

/** The labels of a chart's SVG that stick out of it or lie on one another, in words. `wholeLines` is stricter. */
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
