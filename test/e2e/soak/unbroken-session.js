// Edits one file and lints it, over and over, without ever letting the event loop turn. Prints the number of reports.
import { readFileSync } from 'node:fs';
import process from 'node:process';
import { Linter } from 'eslint';

const [pluginUrl, filePath, edits] = process.argv.slice(2);
const { default: plugin } = await import(pluginUrl);

const linter = new Linter();
const config = [
  plugin.configs.standalone,
  { languageOptions: { parserOptions: { disallowAutomaticSingleRunInference: true } } },
];
const text = readFileSync(filePath, 'utf8');
let reports = 0;
for (let edit = 0; edit < Number(edits); edit++) {
  const messages = linter.verify(text.replaceAll('gate', `gate${edit}`), config, filePath);
  reports += messages.filter(({ message }) => message.startsWith(`\`gate${edit}\` is lost`)).length;
}
process.stdout.write(String(reports));
