/** A framed app keeps no saves, takes no focus, and leaves the plain wheel to its host. */
export const IS_FRAMED = window.parent !== window;
