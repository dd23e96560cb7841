#!/usr/bin/env node
import { supervise } from './supervisor/supervise.js';

process.exitCode = await supervise(process.argv.slice(2));
