import path from 'node:path';
import { nearest } from '../core/nearest.js';
import { shown } from '../core/paths.js';
import { UsageError } from '../core/usage-error.js';
import { listed } from '../core/words.js';
import type { Declaration } from './declarations/declaration.js';
import { fileExclusion } from './matching/matcher.js';
import { looseName } from './names.js';
import type { SoughtField } from './new-fields.js';
import { Project, type ProjectFiles } from './project.js';
import { Shapes } from './shapes/shapes.js';
import { bindingsOf } from './shapes/bindings.js';
import type { Source } from './source.js';

const REQUEST = /^(?:(.+):)?([^:]+)\.([^.:]+)$/;
const MAX_CANDIDATES = 10;

interface Found {
  readonly declaration: Declaration;
  readonly source: Source;
}

/** The declarations of that name, or else those that an alias such as `z.infer<typeof order>` stands for. */
function declarationsNamed(name: string, sources: readonly Source[], project: Project, shapes: Shapes): Found[] {
  const own = sources.flatMap((source) => source.declarations().filter((each) => each.name === name));
  const aliased = (): Declaration[] =>
    sources.flatMap((source) => {
      const file = source.declaredNames().has(name) ? source.syntax() : undefined;
      return file ? bindingsOf(name, file).flatMap((node) => shapes.of(node).declarations.slice(-1)) : [];
    });
  return [...new Set(own.length > 0 ? own : aliased())].flatMap((declaration) => {
    const source = project.sourceAt(declaration.filePath);
    return source ? { declaration, source } : [];
  });
}

function unknownType(owner: string, sources: readonly Source[], project: Project): UsageError {
  const names = new Set(project.all().flatMap((source) => [...source.declaredNames()].flatMap((name) => name ?? [])));
  const guesses = new Set(
    sources
      .flatMap((source) => source.declarations().map(({ name }) => name))
      .filter((name) => looseName(name).includes(looseName(owner))),
  );
  for (let tries = 0; tries < MAX_CANDIDATES; tries++) {
    const guess = nearest(owner, names);
    if (guess === undefined) break;
    names.delete(guess);
    if (
      guess !== owner &&
      project.declaring(guess).some((source) => source.declarations().some(({ name }) => name === guess))
    )
      guesses.add(guess);
  }
  const advice =
    guesses.size > 0
      ? ` Did you mean ${listed(
          [...guesses].map((name) => `\`${name}\``),
          MAX_CANDIDATES,
        )}?`
      : '';
  return new UsageError(`no type, schema, table or model is named \`${owner}\`.${advice}`);
}

/** The field that `Order.coupon` or `src/order.ts:Order.coupon` names. It need not exist. */
export function requestedField(
  request: string,
  like: string | undefined,
  files: ProjectFiles,
  cwd: string,
): SoughtField {
  const [, file, owner, name] = REQUEST.exec(request) ?? [];
  if (owner === undefined || name === undefined)
    throw new UsageError(`\`--field\` takes a type and a field, as in \`Order.coupon\`, but is \`${request}\`.`);
  const project = new Project(files);
  const shapes = new Shapes(project);
  const sources = project
    .mentioning(looseName(owner.split('.')[0] ?? ''))
    .filter((source) =>
      file === undefined ? fileExclusion(source.path) === undefined : source.path === path.resolve(cwd, file),
    );
  const found = declarationsNamed(owner, sources, project, shapes);
  const fieldIn = ({ fields }: Declaration, wanted: string) =>
    fields.find((field) => looseName(field.name) === looseName(wanted));
  // The parts of an intersection or a union share their name, and the one with the field or its sibling is meant.
  const chosen =
    found.find(({ declaration }) => fieldIn(declaration, name)) ??
    found.find(({ declaration }) => fieldIn(declaration, like ?? '')) ??
    found[0];
  if (!chosen) throw unknownType(owner, sources, project);
  const paths = new Set(found.map(({ source }) => source.path));
  if (paths.size > 1) {
    const choices = [...paths].sort().map((each) => `\n  --field ${shown(cwd, each)}:${owner}.${name}`);
    throw new UsageError(`${String(paths.size)} files declare \`${owner}\`. Choose one:${choices.join('')}`);
  }
  const { fields } = shapes.ofDeclaration(chosen.declaration);
  if (like !== undefined && !fields.has(looseName(like))) {
    const guess = nearest(
      like,
      [...fields.values()].map((field) => field.name),
      1,
    );
    throw new UsageError(
      `\`${owner}\` has no field \`${like}\`.${guess === undefined ? '' : ` Did you mean \`${guess}\`?`}`,
    );
  }
  return { ...chosen, name, declared: fieldIn(chosen.declaration, name), isRequested: true, like };
}
