import { penguins } from '#datasets/penguins';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { useHistogram, useStory } from 'aquanim/hooks';
import { useScroll } from 'framer-motion';
import { useRef } from 'react';

export default { title: 'Hooks/useStory' } satisfies Meta;

/** A story that follows a scrolling box, and steers a hook whose frames are drawn by hand. */
export const Scrolled: StoryObj = {
  render: function Scrolled() {
    const steps = [
      { props: { bins: 4 }, caption: 'In four bins, the flippers of 342 penguins look like one crowd.' },
      { props: { bins: 12 }, caption: 'In twelve there are two humps. The second is the Gentoos.' },
      { props: { bins: 40 }, caption: 'In forty, the noise begins to hide them.' },
    ];
    const container = useRef<HTMLDivElement>(null);
    const story = useStory({ steps, progress: useScroll({ container }).scrollYProgress });
    const { frame, x, y } = useHistogram({ data: penguins, value: 'flipper_length_mm', height: 240, ...story.props });
    const outline = frame.liquids
      .flatMap(({ rects }) => rects)
      .map((rect) => `M${x(rect.x)} ${y(rect.y)}H${x(rect.x + rect.width)}V${y(rect.y + rect.height)}H${x(rect.x)}Z`);
    return (
      <div
        ref={container}
        role="region"
        aria-label="Scroll to change the bins"
        tabIndex={0}
        style={{ position: 'relative', height: 320, overflowY: 'scroll' }}
      >
        <div style={{ height: 1600 }}>
          <div style={{ position: 'sticky', top: 0 }}>
            <svg viewBox="0 0 640 240" width="100%" height={240} role="img" aria-label="Flipper lengths">
              <path d={outline.join('')} fill="#267ed2" />
            </svg>
            <p>{story.caption} Scroll on.</p>
          </div>
        </div>
      </div>
    );
  },
};
