// usage: lint-edits.js FILE FUNCTION [LAYER…], in a project's folder.
// Prints the CPU seconds of one lint after each kind of edit.
import fs from 'node:fs';
import { ESLint } from 'eslint';
import { eslintOptions } from './config.js';

const [WARM_UPS, EDITS] = [4, 8];
const [filePath, name, ...layers] = process.argv.slice(2);
process.env.TSESTREE_SINGLE_RUN = 'false';
const eslint = new ESLint(await eslintOptions(layers, { projectService: true }));
const text = fs.readFileSync(filePath, 'utf8');

const header = new RegExp(`((?:function|async) ${name}\\(.*)(\\): .*\\{)$`, 'm');
if (!header.test(text)) throw new Error(`${filePath} has no function ${name} with a return type.`);

const KINDS = {
  declaration: (edit) => `${text}\nexport const edit${edit} = ${edit};\n`,
  body: (edit) => text.replace(header, `$&\nconsole.log(${edit});`),
  signature: (edit) => text.replace(header, `$1, edit${edit}?: number$2`),
};

const seconds = {};
for (const [kind, textAfter] of Object.entries(KINDS)) {
  let start;
  for (let edit = 0; edit < WARM_UPS + EDITS; edit += 1) {
    if (edit === WARM_UPS) start = process.cpuUsage();
    const [result] = await eslint.lintText(textAfter(edit), { filePath });
    if (result.fatalErrorCount > 0) throw new Error(result.messages[0].message);
  }
  const { user, system } = process.cpuUsage(start);
  seconds[kind] = (user + system) / 1e6 / EDITS;
}
console.log(JSON.stringify(seconds));
