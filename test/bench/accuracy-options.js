import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { LISTS, prepareCorpus, projectNames } from './corpus.js';

const OPTIONS = {
  package: { type: 'string', multiple: true },
  corpus: { type: 'string', multiple: true },
  'precision-only': { type: 'boolean' },
  'recall-only': { type: 'boolean' },
  misses: { type: 'boolean' },
  update: { type: 'boolean' },
  settings: { type: 'string', default: '{}' },
};

function findIn(corpora, name) {
  const folder = corpora.map((corpus) => path.join(corpus, 'projects', name)).find((place) => fs.existsSync(place));
  return folder ? [{ name, folder: fs.realpathSync(folder) }] : [];
}

function chooseProjects({ package: asked, corpus: corpora }) {
  const known = LISTS.flatMap(projectNames);
  const unknown = asked?.find((name) => !known.includes(name));
  if (unknown) throw new Error(`There is no package "${unknown}". Choose from: ${known.join(', ')}.`);
  const names = known.filter((name) => asked?.includes(name) ?? true);
  if (!corpora) {
    return LISTS.filter((list) => projectNames(list).some((name) => names.includes(name)))
      .flatMap((list) => prepareCorpus(list))
      .filter(({ name }) => names.includes(name));
  }
  const projects = names.flatMap((name) => findIn(corpora, name));
  const absent = names.filter((name) => !projects.some((project) => project.name === name));
  if (absent.length > 0) throw new Error(`No --corpus has projects/${absent[0]}. Add one, or choose with --package.`);
  return projects;
}

/** Reads the command line, installing the packages that it asks for. Exits with the cause when it cannot. */
export function readOptions() {
  try {
    const { values } = parseArgs({ options: OPTIONS });
    if (values['recall-only'] && (values['precision-only'] || values.update))
      throw new Error('--recall-only cannot go with --precision-only or --update.');
    return {
      settings: JSON.parse(values.settings),
      projects: chooseProjects(values),
      wantsPrecision: !values['recall-only'],
      wantsRecall: !values['precision-only'],
      listsMisses: values.misses,
      updates: values.update,
    };
  } catch (error) {
    console.error(error.message);
    process.exit(2);
  }
}
