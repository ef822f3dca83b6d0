import { useEffect, useState, type RefObject } from 'react';

/** Whether the tab is showing and the element, if there is one, is on screen. False until that is known. */
export function useInSight(target: RefObject<Element | null> | undefined): boolean {
  const [isInSight, setInSight] = useState(false);
  useEffect(() => {
    const element = typeof IntersectionObserver === 'undefined' ? undefined : target?.current;
    let isOnScreen = !element;
    const update = () => setInSight(isOnScreen && document.visibilityState !== 'hidden');
    const observer =
      element &&
      new IntersectionObserver((entries) => {
        isOnScreen = entries.at(-1)!.isIntersecting;
        update();
      });
    observer?.observe(element!);
    document.addEventListener('visibilitychange', update);
    update();
    return () => {
      observer?.disconnect();
      document.removeEventListener('visibilitychange', update);
    };
  }, [target]);
  return isInSight;
}
