import type { Feature } from '../features/feature';

export const LESSONS: Feature = {};
