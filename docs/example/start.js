// What `npm start` runs. The example is wrong on purpose, so its findings are no failure.
import process from 'node:process';
import { exampleReport } from './report.js';

try {
  process.stdout.write(`${(await exampleReport()) || 'Nothing is lost any more.'}\n`);
} catch (error) {
  process.stderr.write(`The example could not be checked: ${error.message}\n`);
  process.exitCode = 2;
}
