#!/usr/bin/env node
import { asksForAgentFormat } from './flags.js';
import { supervise } from './supervisor/supervise.js';

const args = process.argv.slice(2);
const status = await supervise(args);
// A coding agent takes exit code 2 as an order to go on, and would never get past a failure of ours.
process.exitCode = asksForAgentFormat(args) ? 0 : status;
