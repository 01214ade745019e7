import { ACCESS } from '../access/feature';
import type { Command } from '../commands/command';
import { COMMANDS } from '../commands/table';
import { EXPLAINING } from '../explain/feature';
import { FILES } from '../files/feature';
import { FUNCTIONS } from '../functions/feature';
import { INSPECTING } from '../inspector/feature';
import { LESSONS } from '../lessons/feature';
import { LOCI } from '../loci/feature';
import { PRESENTING } from '../presenting/feature';
import type { Feature } from './feature';

const FEATURES: readonly Feature[] = [
  LOCI,
  FUNCTIONS,
  INSPECTING,
  EXPLAINING,
  LESSONS,
  PRESENTING,
  FILES,
  ACCESS,
];

/** Where two share a key, the first that is enabled takes it. */
export const ALL_COMMANDS: readonly Command[] = [
  ...FEATURES.flatMap(({ commands = [] }) => commands),
  ...Object.values(COMMANDS),
];
export const ALL_DIALOGS = new Map(FEATURES.flatMap(({ dialogs = {} }) => Object.entries(dialogs)));
export const ALL_TABS = FEATURES.flatMap(({ tabs = [] }) => tabs);
export const ALL_PARTS = FEATURES.flatMap(({ parts = [] }) => parts);
export const ALL_ROW_PARTS = FEATURES.flatMap(({ rowParts = [] }) => rowParts);
