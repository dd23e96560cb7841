import { main } from '../main.js';
import { linkToSupervisor } from '../../check/supervisor-link.js';

// A reader that has seen enough, such as `head`, closes the pipe. The exit code still tells the result.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  process.stderr.write(`lost-fields: could not write the report: ${error.message}\n`);
  process.exitCode = 2;
});

linkToSupervisor();
process.exitCode = await main(process.argv.slice(2), process.cwd());
