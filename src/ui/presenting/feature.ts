import type { Feature } from '../features/feature';

export const PRESENTING: Feature = {};
