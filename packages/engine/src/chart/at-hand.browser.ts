/** A page starts without the parts, and a lean chart fetches them when it needs one. */
export const AT_HAND = undefined;
