import type { Feature } from '../features/feature';

export const EXPLAINING: Feature = {};
