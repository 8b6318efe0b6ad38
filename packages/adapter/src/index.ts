export { type BodyData, BodyReader } from './body-reader.js';
export { type BindContext, type HandlerOptions, PROBLEM_TYPE, refusedBy } from './handler.js';
export { cutOff } from './refusals.js';
export type { BodyRuntime } from './runtime.js';
export { partSplitter } from './splitter.js';
