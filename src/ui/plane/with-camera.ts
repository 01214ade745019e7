import { subscribe } from '../../state/store';

type Subscribe = (listener: () => void) => () => void;

/** For the handles of a pane that has a camera of its own: they move with that, and with the worksheet. */
export function withCamera(camera: { readonly subscribe: Subscribe }): Subscribe {
  return (listener) => {
    const subscriptions = [subscribe(listener), camera.subscribe(listener)];
    return () => subscriptions.forEach((unsubscribe) => unsubscribe());
  };
}
