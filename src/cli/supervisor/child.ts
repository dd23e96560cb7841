import { start } from './start.js';

process.exitCode = await start(process.argv.slice(2), true);
