/**
 * Code that is fetched when it is first asked for. The result gives it, or else nothing until it has come and `onLoad`
 * has been called. If it never comes, the caller goes on without it.
 */
export function later<T>(load: () => Promise<T>): (onLoad?: () => void) => T | undefined {
  let code: T | undefined;
  let isAsked = false;
  let waiting: Set<(() => void) | undefined> | undefined = new Set();
  return (onLoad) => {
    waiting?.add(onLoad);
    if (!isAsked)
      load()
        .then(
          (loaded) => {
            code = loaded;
            waiting!.forEach((listener) => listener?.());
          },
          () => {},
        )
        .finally(() => (waiting = undefined));
    isAsked = true;
    return code;
  };
}
