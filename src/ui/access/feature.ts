import type { Feature } from '../features/feature';

export const ACCESS: Feature = {};
