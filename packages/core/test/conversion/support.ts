import * as z from 'zod';
import { param, refused } from '../support.js';

export const mismatch = refused('v type_mismatch');
export const text = (schema, sent, options?) => param(schema, `v=${encodeURIComponent(sent)}`, options);

export const iso = (sent, options?, schema = z.date()) => text(schema, sent, options).toISOString?.() ?? 'refused';
