#!/usr/bin/env node
import { getHeapStatistics } from 'node:v8';
import { asksForAgentFormat } from './flags.js';

/** With one of these, no types are loaded. */
const LIGHT_FLAG = /^--(?:no-types|field(?:=.*)?|help|version)$/;
/** Syntax alone does not fill a heap of this size. */
const AMPLE_HEAP = 2 ** 30;

const args = process.argv.slice(2);
// The second process is there to explain a full heap, and costs a fifth of a short run.
const isLight = args.some((arg) => LIGHT_FLAG.test(arg)) && getHeapStatistics().heap_size_limit >= AMPLE_HEAP;
const status = isLight
  ? await (await import('./supervisor/start.js')).start(args, false)
  : await (await import('./supervisor/supervise.js')).supervise(args);
// A coding agent takes exit code 2 as an order to go on, and would never get past a failure of ours.
process.exitCode = asksForAgentFormat(args) ? 0 : status;
