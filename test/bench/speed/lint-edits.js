// usage: lint-edits.js FILE [LAYER…], in a project's folder. Prints the CPU seconds of one lint after an edit.
import fs from 'node:fs';
import { ESLint } from 'eslint';
import { eslintOptions } from './config.js';

const [WARM_UPS, EDITS] = [4, 8];
const [filePath, ...layers] = process.argv.slice(2);
process.env.TSESTREE_SINGLE_RUN = 'false';
const eslint = new ESLint(await eslintOptions(layers, { projectService: true }));
const text = fs.readFileSync(filePath, 'utf8');

let start;
for (let edit = 0; edit < WARM_UPS + EDITS; edit += 1) {
  if (edit === WARM_UPS) start = process.cpuUsage();
  const [result] = await eslint.lintText(`${text}\nexport const edit${edit} = ${edit};\n`, { filePath });
  if (result.fatalErrorCount > 0) throw new Error(result.messages[0].message);
}
const { user, system } = process.cpuUsage(start);
console.log((user + system) / 1e6 / EDITS);
