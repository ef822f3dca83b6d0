import { useEffect, useState, type RefObject } from 'react';

/** Whether the tab is showing and the element, if there is one, is on screen. False until that is known. */
export function useInSight(target: RefObject<Element | null> | undefined): boolean {
  const [isInSight, setInSight] = useState(false);
  useEffect(() => {
    const page = target?.current?.ownerDocument ?? document;
    const { IntersectionObserver, navigator } = page.defaultView ?? window;
    // happy-dom's observer never calls back.
    const element = IntersectionObserver && !navigator.userAgent.includes('HappyDOM') ? target?.current : undefined;
    let isOnScreen = !element;
    const update = () => setInSight(isOnScreen && page.visibilityState !== 'hidden');
    const observer =
      element &&
      new IntersectionObserver((entries) => {
        isOnScreen = entries.at(-1)!.isIntersecting;
        update();
      });
    observer?.observe(element!);
    page.addEventListener('visibilitychange', update);
    update();
    return () => {
      observer?.disconnect();
      page.removeEventListener('visibilitychange', update);
    };
  }, [target]);
  return isInSight;
}
