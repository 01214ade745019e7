import { useStore } from 'zustand';
import { store, type AppState } from '../../state/store';
import { pacedStore } from '../../state/view/paced';

/** In a gesture it skips steps. */
export function useApp<Part>(select: (state: AppState) => Part): Part {
  return useStore(pacedStore, select);
}

/** For the little that must agree with the picture at every step. */
export function useLive<Part>(select: (state: AppState) => Part): Part {
  return useStore(store, select);
}
