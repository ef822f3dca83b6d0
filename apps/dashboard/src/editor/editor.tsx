import { storyboard } from 'aquanim';
import type { Storyboard, StoryboardUnit } from 'aquanim/core';
import { cloneElement, useEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { Card } from '../ui/card';
import { IconButton } from './icon';
import { Inspector } from './inspector/inspector';
import { JsonCard } from './json-card';
import { withUnits } from './model/edits';
import { Guide, KeyframeOffers, SequenceOffers } from './stage/offers';
import { Picker } from './stage/picker';
import { Transport } from './stage/transport';
import { usePlayback } from './stage/use-playback';
import { Timeline } from './timeline/timeline';
import { TrackMenu } from './timeline/track-menu';
import { useHistory } from './use-history';
import { useOpening } from './use-opening';
import { usePicking } from './use-picking';
import { useScene, type Chart } from './use-scene';
import './editor.css';
import './inspector/inspector.css';
import './timeline/timeline.css';

interface EditorProps {
  /** Any chart that takes an `entrance`. For another, mount a new editor. */
  chart: Chart;
  fileName: string;
  value: Storyboard;
  onChange(json: Storyboard): void;
  /** The ways to take it away, given the chart with its entrance, and the storyboard that this plays. */
  children?(film: ReactElement, json: Storyboard): ReactNode;
}

const reveal = (element: Element | null): void => void element?.scrollIntoView({ block: 'nearest' });

/** Makes a storyboard for a chart, after CAST (Ge, Lee and Wang, 2021). */
export function Editor({ chart, fileName, value, onChange, children }: EditorProps): ReactElement {
  const { change, undo, redo } = useHistory(value, onChange);
  const { scene, fit, after, entranceOf } = useScene(chart, value);
  const duration = fit?.duration ?? 0;
  const playback = usePlayback(duration + after, duration);
  const [chosen, select] = useState(Infinity);
  const selected = Math.min(chosen, value.units.length - 1);
  const track = fit?.tracks[selected];
  const { open, fault } = useOpening(change);

  const panel = useRef<HTMLDivElement>(null);
  const [additions, setAdditions] = useState(0);
  const picking = usePicking(scene, value, ({ json, index }) => {
    change(json);
    select(index);
    playback.preview(0);
    setAdditions(additions + 1);
  });
  const { picked, ways } = picking;
  const isPicking = picked.length > 0;
  // The next question takes the focus, and so does the panel when the button that had it has gone.
  useEffect(() => {
    if (additions === 0) return;
    (panel.current!.querySelector<HTMLElement>('.way') ?? panel.current!).focus({ preventScroll: true });
  }, [additions]);
  const focused = useRef<Element>(undefined);
  useEffect(() => {
    if (focused.current?.isConnected === false && document.activeElement === document.body)
      panel.current!.focus({ preventScroll: true });
  });

  function addTrack(unit: StoryboardUnit): void {
    change(withUnits(value, [...value.units, unit]));
    select(value.units.length);
  }

  return (
    <>
      <div
        className="editor"
        onFocus={({ target }) => (focused.current = target)}
        onKeyDown={({ key }) => key === 'Escape' && picking.stop()}
      >
        <Card title="Animate">
          <div className="corner actions">
            <IconButton name="undo" label="Undo" onClick={undo} />
            <IconButton name="redo" label="Redo" onClick={redo} />
          </div>
          <div className="desk">
            <div className="screen">
              <div className="canvas">
                <div inert={Boolean(scene)}>
                  {cloneElement(chart, {
                    height: '100%',
                    tooltip: false,
                    controls: false,
                    entrance: entranceOf(isPicking ? undefined : fit?.playable),
                    progress: isPicking ? 0 : playback.progress,
                  })}
                </div>
                {scene && <Picker scene={scene} picking={picking} />}
              </div>
              <Transport playback={playback} isHeld={isPicking} />
            </div>
            <div className="panel" role="group" aria-label="Panel" tabIndex={-1} ref={panel}>
              {scene && isPicking ? (
                <KeyframeOffers scene={scene} picking={picking} />
              ) : scene && ways.length > 0 ? (
                <SequenceOffers scene={scene} picking={picking} />
              ) : scene && track ? (
                <Inspector
                  scene={scene}
                  value={value}
                  track={track}
                  index={selected}
                  onChange={(json, tag) => {
                    change(json, tag);
                    if (!tag) playback.preview(track.start);
                  }}
                />
              ) : (
                <Guide />
              )}
            </div>
          </div>
          <div className="board">
            <h3>Storyboard</h3>
            {scene && <TrackMenu scene={scene} onAdd={addTrack} />}
            {value.units.length > 0 && (
              <button type="button" className="button" onClick={() => change(withUnits(value, []))}>
                Clear
              </button>
            )}
          </div>
          {fault && (
            <p className="fault" role="alert" key={fault} ref={reveal}>
              {fault}
            </p>
          )}
          {scene && fit && fit.tracks.length > 0 ? (
            <Timeline
              scene={scene}
              value={value}
              fit={fit}
              playback={playback}
              selected={selected}
              settled={ways[0] && ways[0].picks.length - 1}
              onSelect={(index) => {
                if (index !== selected) picking.stop();
                select(index);
              }}
              onChange={change}
            />
          ) : (
            <p className="blank">Your keyframes will be here. To open a storyboard, drop its JSON file.</p>
          )}
        </Card>
      </div>
      {fit && children?.(cloneElement(chart, { entrance: storyboard(fit.playable) }), fit.playable)}
      <div className="json">
        <JsonCard value={value} fileName={fileName} onChange={change} onOpen={open} />
      </div>
    </>
  );
}
