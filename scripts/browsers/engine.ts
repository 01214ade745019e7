import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export interface Pixel {
  readonly x: number;
  readonly y: number;
}

/** What the checks need of a browser. */
export interface Engine {
  readonly version: string;
  visit(address: string): Promise<void>;
  /** The value of an expression in the page, once it has resolved. Only JSON comes back. */
  evaluate<T>(expression: string): Promise<T>;
  press(at: Pixel): Promise<void>;
  moveTo(place: Pixel): Promise<void>;
  release(): Promise<void>;
  type(text: string): Promise<void>;
  /** A PNG in base64. */
  screenshot(): Promise<string>;
  close(): Promise<void>;
}

export const WINDOW = { width: 1280, height: 720 };

/** The program that a variable of the environment names, or else the first of some commands on the path. */
export function findProgram(variable: string, commands: readonly string[], from: string): string {
  const setting = process.env[variable];
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = commands.flatMap((command) => folders.map((folder) => join(folder, command)));
  const path = (setting ? [setting] : onPath).find((candidate) => existsSync(candidate));
  if (path) return path;
  throw new Error(
    `${setting || commands[0]} was not found. Install ${from}, or set ${variable} to its path.`,
  );
}
