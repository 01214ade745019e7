import { useStore } from 'zustand';
import { store, type AppState } from '../state/store';

export function useApp<Part>(select: (state: AppState) => Part): Part {
  return useStore(store, select);
}
