// What `npm start` runs. The example is wrong on purpose, so its findings are no failure.
import process from 'node:process';
import { addFieldStory } from './add-field.js';

const { FORCE_COLOR, NO_COLOR } = process.env;
const hasColour = FORCE_COLOR === undefined ? process.stdout.isTTY && !NO_COLOR : FORCE_COLOR !== '0';
const NEXT = [
  'That ran on a temporary copy of docs/example, whose old code has mistakes too. To see those:',
  '  node dist/src/cli/bin.js docs/example',
];

try {
  process.stdout.write(`${[await addFieldStory(hasColour), '', ...NEXT].join('\n')}\n`);
} catch (error) {
  process.stderr.write(`The example could not be checked: ${error.message}\n`);
  process.exitCode = 2;
}
