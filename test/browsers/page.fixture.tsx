// The page that Firefox and WebKitGTK open. The tests call the functions of `window.probe`.
import { toPng } from 'aquanim/export';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { CHARTS, DATA_MARKS, pictureOf } from '../charts/charts.fixture';
import { shareThatDiffers } from '../charts/pixels.fixture';
import { loadFonts } from '../fonts.fixture';

const SIZE = { width: 560, height: 380, controls: false };

// WebDriver gives no console.
const complaints = [];
console.error = console.warn = (...parts) => void complaints.push(parts.join(' '));
addEventListener('error', (event) => complaints.push(event.message));
addEventListener('unhandledrejection', (event) => complaints.push(String(event.reason)));

const stage = document.querySelector('main');
const root = createRoot(stage);
const nextFrame = () => new Promise(requestAnimationFrame);
const chartNamed = (name) => CHARTS.find((chart) => chart.name === name);
let events;

async function show(...elements) {
  flushSync(() => root.render(null));
  flushSync(() => root.render(elements.map((element, i) => <div key={i}>{element}</div>)));
  // Some charts fetch their canvas painter.
  const canvases = elements.filter(({ props }) => props.renderer === 'canvas').length;
  for (let frame = 0; frame < 600 && stage.querySelectorAll('canvas').length < canvases; frame++) await nextFrame();
  await nextFrame();
  await nextFrame();
}

function pixelsOf(image, { x = 0, y = 0 } = {}) {
  const context = new OffscreenCanvas(SIZE.width, SIZE.height).getContext('2d');
  context.fillStyle = '#fff';
  context.fillRect(0, 0, SIZE.width, SIZE.height);
  context.drawImage(image, -x, -y);
  return context.getImageData(0, 0, SIZE.width, SIZE.height).data;
}

window.probe = {
  loadFont: async () => void (document.body.style.fontFamily = await loadFonts('tall')),
  takeComplaints: () => complaints.splice(0),

  /** A frame in mid-transition by each painter, and the first frame. */
  async showFrames(name) {
    const { Chart, moving } = chartNamed(name);
    const frame = (renderer, progress) => <Chart {...SIZE} {...moving} renderer={renderer} progress={progress} />;
    await show(frame('svg', 0.45), frame('canvas', 0.45), frame('svg', 0));
    return [...stage.children].map((cell) => (cell.querySelector(DATA_MARKS) ? 'svg' : 'canvas'));
  },

  /** How far the other pictures in a screenshot of `showFrames`, and a PNG of that frame, are from the SVG. */
  async compareFrames(name, screenshot) {
    const { Chart, moving } = chartNamed(name);
    const screen = await createImageBitmap(await (await fetch(`data:image/png;base64,${screenshot}`)).blob());
    const [svg, canvas, first] = [...stage.children].map((cell) => pixelsOf(screen, cell.getBoundingClientRect()));
    const file = await toPng(<Chart {...SIZE} {...moving} />, { progress: 0.45 });
    const png = await createImageBitmap(file);
    return {
      file: [file.type, png.width, png.height],
      canvas: shareThatDiffers(svg, canvas),
      png: shareThatDiffers(svg, pixelsOf(png)),
      first: shareThatDiffers(svg, first),
    };
  },

  /** Plays a transition on the real clock, beside its two ends. */
  async play(name, renderer) {
    const { Chart, moving } = chartNamed(name);
    const props = { ...SIZE, ...moving, renderer, duration: 300 };
    const calls = [];
    const live = <Chart {...props} onStart={() => calls.push('start')} onEnd={() => calls.push('end')} />;
    await show(live, <Chart {...props} progress={0} />, <Chart {...props} progress={1} />);
    while (!calls.includes('end')) await nextFrame();
    await nextFrame();
    const [shown, first, last] = [...stage.children].map((cell) =>
      renderer === 'svg' ? pictureOf(cell).join('\n') : pixelsOf(cell.querySelector('canvas')),
    );
    // WebKitGTK smooths a few pixels differently from one canvas to another.
    const isShown = (picture) => (renderer === 'svg' ? shown === picture : shareThatDiffers(shown, picture) === 0);
    return { calls, hasMoved: !isShown(first), isAtEnd: isShown(last) };
  },

  /** A still chart, with the focus just before it. */
  async showStill(name, renderer) {
    const { Chart } = chartNamed(name);
    events = { hovered: null, clicked: [] };
    const onHover = (datum) => (events.hovered = datum && JSON.stringify(datum));
    const onClick = (datum) => events.clicked.push(JSON.stringify(datum));
    await show(<Chart {...SIZE} renderer={renderer} onHover={onHover} onClick={onClick} />);
    document.querySelector('button').focus();
  },

  reading: () => ({ ...events, tooltip: document.querySelector('[role=tooltip]')?.textContent ?? null }),

  /** The middle of the ring that the keyboard draws round its datum, in SVG. */
  ring() {
    const { x, y, width, height } = [...stage.querySelectorAll('svg[role=img] > rect')].at(-1).getBoundingClientRect();
    return [Math.round(x + width / 2), Math.round(y + height / 2)];
  },
};
