import type { Feature } from '../features/feature';

export const FUNCTIONS: Feature = {};
