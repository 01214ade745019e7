import type { Feature } from '../features/feature';

export const FILES: Feature = {};
