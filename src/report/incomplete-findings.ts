import path from 'node:path';
import type { Finding, Remedy } from '../core/finding.js';
import { isGenerated } from '../core/generated.js';
import { sensitivityOf } from '../core/sensitive-fields.js';
import type { Settings } from '../core/settings/settings.js';
import type ts from '../core/typescript.cjs';
import { listed } from '../core/words.js';
import { ignoreBeside } from '../edits/directives/directive-comment.js';
import { SUGGESTIONS } from '../edits/labels.js';
import { listEntryFor } from '../edits/list-entry.js';
import type { FieldInfo } from '../edits/neighbour/field-type.js';
import { needsDecision } from '../edits/safety/fields.js';
import { type Completeness, type Fault, markingsIn } from '../lists/complete/check.js';
import { headOf } from '../lists/complete/coverage.js';
import type { FieldSet } from '../lists/complete/field-set.js';
import { listsWithRoomFor } from '../lists/complete/room.js';
import { underlineOfList } from '../lists/places.js';
import { holderOf } from '../syntax/holder.js';
import { FORM_NOUNS } from './list-findings.js';
import { LIST_MESSAGES } from './list-messages.js';

const RULE = 'no-incomplete-lists';

export const INCOMPLETE_MESSAGES = {
  missing: '`{{field}}` is missing: `{{type}}` has it, but {{place}} does not.',
  unread: '`{{field}}` is missing: `{{type}}` has it, but {{place}} does not read it.',
  noType: '`{{name}}` names no type: write one after it, as in `{{name}} Order`.',
  unattached: '`{{name}}` is attached to nothing: no list or function follows it.',
  unknownType: '`{{name}}` is not a known type: it is not in scope, and no file of the project exports it.{{hint}}',
  ambiguousType: '`{{name}}` is ambiguous: it is exported by {{files}}. Import the one that is meant.',
  notImported: '`{{name}}` is not in scope: import it, or give the whole type a name.',
  valueAsType: '`{{name}}` is a value: name a type, such as `typeof {{name}}`.',
  unreadableType: '`{{name}}` cannot be read as a type: give the type a name, and put a reason after ` -- `.',
  unresolvedType: '`{{name}}` cannot be resolved: check that its imports are installed and generated.',
  fieldlessType: '`{{name}}` has no fields: name an object type, an enum or a union of strings.',
  addEntry: LIST_MESSAGES.addEntry,
  markDeliberate: SUGGESTIONS.markDeliberate,
  respell: SUGGESTIONS.respell,
} as const;

function faultFinding(fault: Fault, file: ts.SourceFile): Finding {
  const { text: name, start, end } = fault.name;
  const intended = fault.kind === 'unknownType' ? fault.intended : undefined;
  const files = fault.kind === 'ambiguousType' ? fault.files : [];
  return {
    rule: RULE,
    state: 'reported',
    messageId: fault.kind,
    data: {
      name,
      hint: intended === undefined ? '' : ` Did you mean \`${intended}\`?`,
      files: listed(files.map((each) => path.posix.relative(path.posix.dirname(file.fileName), each))),
    },
    span: { start, end },
    suggestions:
      intended === undefined
        ? []
        : [{ messageId: 'respell', data: { intended }, edit: { start, end, text: intended } }],
  };
}

// lost-fields-ignore isUnresolved, targetType -- a list has no target
function infoOf(name: string, { checker, fields, values }: FieldSet, owner: string): FieldInfo {
  const field = fields.get(name);
  const isWithheld = field
    ? needsDecision(field) || field.holdsSecret
    : sensitivityOf({ name, owner, isMember: true }) !== undefined;
  const column = field ? field.traits.origin : values.get(name);
  return {
    name,
    type: field && checker.typeToString(field.type),
    isOptional: field?.isOptional,
    isReadOnly: field?.traits.isReadOnly,
    isGenerated: field?.traits.isGenerated,
    tags: field && [...(field.traits.tags ?? []), ...(field.isReadonly ? ['readonly'] : [])],
    column: column === name ? undefined : column,
    needsDecision: isWithheld,
  };
}

function additionOf(field: string, { set, coverage, typeName }: Completeness): Remedy[] {
  const lists = listsWithRoomFor(field, coverage, set);
  // What value a field should be given cannot be told from its neighbours' values.
  const entries = lists
    .flatMap((list) => list.entries.filter(({ role }) => role !== 'sets'))
    .flatMap(({ name, node }) => [...set.namedBy([name])].map((own) => ({ ...infoOf(own, set, typeName), node })));
  const added = lists[0] && listEntryFor(lists[0].form, entries, infoOf(field, set, typeName));
  return added ? [{ messageId: 'addEntry', data: { field, entry: added.text }, edit: added.edit }] : [];
}

function missingFindings(comparison: Completeness, reason: string | undefined): Finding[] {
  const { code, typeName: type, coverage, missing } = comparison;
  const list = coverage.kind === 'list' ? coverage.lists[0] : undefined;
  const holder = holderOf(coverage).name;
  const noun = list ? FORM_NOUNS[list.form] : coverage.kind;
  const isNamed = holder !== undefined && (coverage.kind === 'function' || (coverage.node === code && !list));
  const place = isNamed ? `\`${holder}\`` : `this ${noun}${holder === undefined ? '' : ` in \`${holder}\``}`;
  return missing.map((field) => ({
    rule: RULE,
    state: 'reported',
    messageId: coverage.kind === 'list' ? 'missing' : 'unread',
    data: { field, type, place },
    span: list ? underlineOfList(list, code.getSourceFile().text) : headOf(coverage.node),
    suggestions: [
      ...additionOf(field, comparison),
      { messageId: 'markDeliberate', data: { subject: field }, edit: ignoreBeside(code, field, reason) },
    ],
    route: { field, verdict: 'missing', from: `${type}.${field}`, to: undefined },
  }));
}

/** What `no-incomplete-lists` reports in a file. */
export function incompleteFindings(
  program: ts.Program,
  file: ts.SourceFile,
  settings: Settings,
  reason?: string,
): Finding[] {
  const markings = markingsIn(program, file, settings);
  if (markings.length === 0 || (!settings.includeGenerated && isGenerated(file))) return [];
  return markings.flatMap(({ fault, comparison }) => [
    ...(fault ? [faultFinding(fault, file)] : []),
    ...(comparison ? missingFindings(comparison, reason) : []),
  ]);
}
