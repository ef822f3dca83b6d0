import { toGif, toLottie, toPng, toSvg, toVideo, type MotionOptions } from 'aquanim/export';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { Card } from '../ui/card';
import { Segmented, Select } from '../ui/controls';

const FORMATS = { mp4: 'MP4', webm: 'WebM', gif: 'GIF', lottie: 'Lottie', png: 'PNG', svg: 'SVG' };
type Format = keyof typeof FORMATS;

/** The chart is laid out small and drawn at a higher density, so that its text can be read on a phone. */
const SHAPES = {
  wide: { width: 960, height: 540 },
  square: { width: 640, height: 640 },
  tall: { width: 540, height: 960 },
};
const RATIOS = { small: 1, large: 2 };
const FRAME_RATES = { 12: '12', 25: '25', 30: '30', 50: '50' };

async function render(chart: ReactElement, format: Format, options: MotionOptions): Promise<Blob> {
  if (format === 'svg') return new Blob([toSvg(chart, options)], { type: 'image/svg+xml' });
  if (format === 'lottie') return new Blob([JSON.stringify(toLottie(chart, options))], { type: 'application/json' });
  if (format === 'png') return toPng(chart, options);
  return format === 'gif' ? toGif(chart, options) : toVideo(chart, { ...options, format });
}

const sizeOf = ({ size }: Blob): string =>
  size < 1e6 ? `${Math.ceil(size / 1e3)} kB` : `${(size / 1e6).toFixed(1)} MB`;

export function DownloadCard({ chart, fileName }: { chart?: ReactElement; fileName: string }): ReactElement {
  const [format, setFormat] = useState<Format>('mp4');
  const [size, setSize] = useState('wide large');
  const [fps, setFps] = useState('30');
  const [progress, setProgress] = useState<number>();
  const [outcome, setOutcome] = useState<{ url: string; name: string; size: string } | Error>();
  const job = useRef<AbortController>(undefined);
  const root = useRef<HTMLDivElement>(null);
  const link = useRef<HTMLAnchorElement>(null);

  useEffect(() => () => job.current?.abort(), []);
  useEffect(() => {
    if (!outcome || outcome instanceof Error) return;
    link.current!.click();
    return () => URL.revokeObjectURL(outcome.url);
  }, [outcome]);

  async function download(element: ReactElement): Promise<void> {
    const { signal } = (job.current = new AbortController());
    const [shape, ratio] = size.split(' ') as [keyof typeof SHAPES, keyof typeof RATIOS];
    setOutcome(undefined);
    setProgress(0);
    try {
      const blob = await render(element, format, {
        ...SHAPES[shape],
        pixelRatio: RATIOS[ratio],
        padding: 24,
        fps: +fps,
        themeFrom: root.current,
        signal,
        onProgress: (share) => setProgress(Math.round(share * 100)),
      });
      setOutcome({
        url: URL.createObjectURL(blob),
        name: `${fileName.replace(/\.\w+$/, '')}.${format === 'lottie' ? 'lottie.json' : format}`,
        size: sizeOf(blob),
      });
    } catch (error) {
      if (!signal.aborted) setOutcome(error as Error);
    }
    setProgress(undefined);
  }

  const sizes = Object.entries(SHAPES).flatMap(([shape, { width, height }]) =>
    Object.entries(RATIOS).map(([name, ratio]) => [`${shape} ${name}`, `${width * ratio} × ${height * ratio}`]),
  );
  const isStill = format === 'png' || format === 'svg';
  return (
    <Card
      title="Take it with you"
      controls={
        <>
          <Segmented label="File type" options={FORMATS} value={format} onChange={setFormat} />
          <Select label="Size" options={Object.fromEntries(sizes)} value={size} onChange={setSize} />
          {!isStill && <Select<string> label="Frames a second" options={FRAME_RATES} value={fps} onChange={setFps} />}
        </>
      }
    >
      <div className="download" ref={root}>
        <button
          type="button"
          className={progress === undefined ? 'button primary' : 'button'}
          disabled={!chart && progress === undefined}
          onClick={() => (progress === undefined ? download(chart!) : job.current?.abort())}
        >
          {progress === undefined ? `Download ${FORMATS[format]}` : 'Cancel'}
        </button>
        {progress !== undefined && <progress aria-label="Rendering" value={progress} max={100} />}
        <p role="status">
          {outcome instanceof Error && <span className="failure">{outcome.message}</span>}
          {outcome && !(outcome instanceof Error) && (
            <>
              <a ref={link} href={outcome.url} download={outcome.name}>
                {outcome.name}
              </a>
              , {outcome.size}
            </>
          )}
        </p>
      </div>
    </Card>
  );
}
