import type { Directive, NamedField } from '../../core/directives/directives.js';
import { tagExcuse } from '../../core/settings/excuses.js';
import { coversPath, matchesGlob } from '../../core/settings/globs.js';
import type { Settings } from '../../core/settings/settings.js';
import { encloses, type Span } from '../../core/span.js';
import type { Conversion, TargetObject } from '../map/conversion.js';
import { fieldsOfMismatch, type Mismatch } from './mismatch.js';

/** The objects that a directive is about: those in the nearest code around it that has a conversion. */
export function objectsReachedBy({ reaches, comment }: Directive, conversions: readonly Conversion[]): TargetObject[] {
  let single: TargetObject[] = [];
  for (const reach of reaches) {
    const isReached = ({ anchors }: TargetObject): boolean =>
      anchors.some((anchor) => encloses(reach, anchor) || encloses(anchor, comment));
    const reached = conversions.flatMap(({ objects }) =>
      objects.some(isReached)
        ? objects.filter((object) => isReached(object) || isInsideAny(object, objects.filter(isReached)))
        : [],
    );
    // Single fields come and go with other code, and must not take a directive away from its conversion.
    if (reached.some(({ isSingleFields }) => !isSingleFields)) return reached;
    if (single.length === 0) single = reached;
  }
  return single;
}

function isInsideAny({ path }: TargetObject, others: readonly TargetObject[]): boolean {
  return others.some(
    (other) => other.path.length < path.length && other.path.every((key, index) => key === path[index]),
  );
}

/** How many leading keys a directive may leave out: those of the outermost object, and of one that it stands in. */
export function prefixLengthsFor(object: TargetObject, reached: readonly TargetObject[], comment: Span): number[] {
  const around = reached.filter((other) => other === object || isInsideAny(object, [other]));
  const outermost = Math.min(...around.map(({ path }) => path.length));
  const holding = around.filter(({ anchors }) => anchors.some((anchor) => encloses(anchor, comment)));
  return [...new Set([0, object.wrapperDepth, outermost, ...holding.map(({ path }) => path.length)])];
}

/** The paths that a finding's field has on either side. */
function pathsOf(mismatch: Mismatch, prefixLengths: readonly number[]): (readonly string[])[] {
  const { object, path } = mismatch;
  if (mismatch.kind === 'unused')
    return [path, ...(prefixLengths.includes(object.path.length) ? [mismatch.ownPath] : [])];
  const names = fieldsOfMismatch(mismatch).map(({ name }) => name);
  const sourcePath = 'source' in mismatch ? [[...mismatch.source.path, mismatch.sourceField.name]] : [];
  return [
    ...prefixLengths.flatMap((length) => names.map((name) => [...object.path.slice(length), name])),
    ...sourcePath,
  ];
}

export function namesMismatch(name: NamedField, mismatch: Mismatch, prefixLengths: readonly number[]): boolean {
  return pathsOf(mismatch, prefixLengths).some((path) => coversPath(name.text, path));
}

function typedPathsOf(mismatch: Mismatch, conversion: Conversion): (readonly string[])[] {
  const paths = pathsOf(mismatch, [0]);
  const own = mismatch.kind === 'unused' ? [mismatch.ownPath] : fieldsOfMismatch(mismatch).map(({ name }) => [name]);
  const ownTypes = [
    mismatch.object,
    'source' in mismatch ? mismatch.source : [],
    'spread' in mismatch ? mismatch.spread : [],
  ]
    .flat()
    .flatMap(({ typeNames }) => typeNames);
  const declaring = fieldsOfMismatch(mismatch).flatMap(({ ownerName, name }) =>
    ownerName === undefined ? [] : [[ownerName, name]],
  );
  const outer = conversion.objects.filter((object) => isInsideAny(mismatch.object, [object]));
  const fullPath = mismatch.kind === 'unused' ? mismatch.path : [...mismatch.object.path, ...mismatch.path.slice(-1)];
  const outerPaths = outer.flatMap((object) => [
    ...object.typeNames.map((type) => [type, ...fullPath.slice(object.path.length)]),
    ...object.sources.flatMap(({ typeNames }) => typeNames.flatMap((type) => paths.map((path) => [type, ...path]))),
  ]);
  return [...ownTypes.flatMap((type) => own.map((path) => [type, ...path])), ...declaring, ...outerPaths];
}

/** The setting that excuses a finding, in words. */
export function excuseInSettings(mismatch: Mismatch, conversion: Conversion, settings: Settings): string | undefined {
  const tagged = tagExcuse(
    fieldsOfMismatch(mismatch).flatMap(({ tags }) => tags),
    settings,
  );
  if (tagged !== undefined) return tagged;
  const glob = settings.ignoreFields.find((candidate) => {
    const paths = pathsOf(mismatch, [0, mismatch.object.wrapperDepth, mismatch.object.path.length]);
    const isNamed = paths.some(
      (path) => coversPath(candidate, path) || path.some((name) => matchesGlob(candidate, name)),
    );
    // A bare type name is not `Type.path`, and would otherwise cover every field of that type.
    return (
      isNamed ||
      (candidate.includes('.') && typedPathsOf(mismatch, conversion).some((path) => coversPath(candidate, path)))
    );
  });
  return glob === undefined ? undefined : `\`${glob}\` in ignoreFields`;
}
