import type { CompiledStoryboard, TimelineGroup } from 'aquanim/core';
import { motion, useTransform, type MotionValue } from 'framer-motion';

const colorOf = ({ marks: [{ mark, role }] }: TimelineGroup) =>
  (role === 'data' && 'fill' in mark && mark.fill) || '#8793a3';

/** A bar for each innermost group, under its unit's name, and a line at the current time. */
export function Timeline({ compiled, progress }: { compiled: CompiledStoryboard; progress: MotionValue<number> }) {
  const left = useTransform(progress, (share) => `${100 * share}%`);
  const percent = (time: number) => `${(100 * time) / (compiled.duration || 1)}%`;
  return (
    <section className="timeline" aria-label="Timeline" tabIndex={0}>
      <div>
        {compiled.timeline.map(({ name, groups }, i) => (
          <ol key={i} aria-label={name ?? `Unit ${i + 1}`}>
            {groups.map((group, j) => {
              const { keys, start, end } = group;
              const times = `${Math.round(start)}–${Math.round(end)} ms`;
              return (
                <li key={j} title={times}>
                  <b>{j === 0 && (name ?? `Unit ${i + 1}`)}</b>
                  <span>{keys.join(' · ')}</span>
                  <div>
                    <i
                      role="img"
                      aria-label={times}
                      style={{ left: percent(start), width: percent(end - start), background: colorOf(group) }}
                    />
                  </div>
                </li>
              );
            })}
          </ol>
        ))}
        <div className="playhead">
          <motion.i style={{ left }} />
        </div>
      </div>
    </section>
  );
}
