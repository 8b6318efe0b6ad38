import type { JsonSettings } from '../json/json-reading.js';
import type { Layout } from './layout.js';
import type { Trail } from './trail.js';
import type { Veil } from './veil.js';

/** Gives JSON text, or `undefined` for a value that has none. */
export type Writer = (value: unknown, veil: Veil, trail: Trail) => string | undefined;

/** What the writers of one binder share. */
export interface Writing {
  readonly settings: JsonSettings;
  writerOf(layout: Layout): Writer;
  /** The writer of a value that hasn't the layout's structure. It writes a scalar, and refuses an object. */
  unfitWriter(layout: Layout, reason?: string): Writer;
}
