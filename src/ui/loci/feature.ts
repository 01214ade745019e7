import type { Feature } from '../features/feature';

export const LOCI: Feature = {};
