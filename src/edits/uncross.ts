import type { CrossedMismatch } from '../conversions/judge/mismatch.js';
import { spanOf } from '../core/span.js';
import { contains, keyOf } from '../core/syntax.js';
import type ts from '../core/typescript.cjs';
import { replace } from './edit.js';
import { valueOf, type WrittenEntry } from './fill/entries.js';
import { memberFor } from './fill/members.js';
import type { Planner } from './fill/planner.js';
import { editFor, type Plan, suggestPlan } from './fill/plans.js';
import { testsAround } from './neighbour/conditions.js';
import { nodesOfEntry, startOf } from './neighbour/extent.js';
import { expressionOf, isRead, type Mention, mentionsIn } from './neighbour/mentions.js';
import { rewrite } from './neighbour/rewrite.js';
import { bindingOf } from './neighbour/variables.js';
import { needsDecision } from './safety/fields.js';
import type { Advised, Suggestion } from './suggestion.js';
import { isWider } from './types/wider.js';

/** Where code reads a field, also under another name that a pattern gives it, or asks for it as in `'name' in x`. */
function readsOf(name: string, nodes: readonly ts.Node[]): Mention[] {
  const keyBoundBy = (node: ts.Node): string | undefined => {
    const element = bindingOf(node);
    return element && keyOf(element.propertyName ?? element.name);
  };
  const aliases = nodes.filter((node) => keyBoundBy(node) === name).map((node) => node.getText());
  return mentionsIn(nodes, [name, ...aliases]).filter(
    (mention) =>
      mention.role === 'text' ||
      (isRead(mention) &&
        (mention.role === 'member'
          ? mentionsIn([mention.node], [name]).length > 0
          : keyBoundBy(mention.node) === name)),
  );
}

/** Reads the right field wherever the entry reads the wrong field, in its guard too, and keeps the rest. */
function planInPlace(
  planner: Planner,
  mismatch: CrossedMismatch,
  write: WrittenEntry,
  entry: ts.Node,
): Plan | undefined {
  const { fit } = planner.tools;
  const { slot, sourceField, usedField } = mismatch;
  const value = valueOf(write.node);
  const nodes = nodesOfEntry(entry);
  const wrong = readsOf(usedField.name, nodes);
  const members = wrong.map((mention) => (mention.role === 'text' ? undefined : memberFor(fit, mention, sourceField)));
  const fits = wrong.every((mention, index) => {
    const member = members[index];
    if (mention.role === 'text')
      return mention.node.text === usedField.key && !!value && !contains(value, mention.node);
    return (
      member &&
      fit.isAssignable(member.type, member.modelType ?? usedField.type) &&
      !isWider(fit, member.type, usedField.type)
    );
  });
  const inValue = wrong.find(({ node }) => value && contains(value, node));
  const read = inValue && expressionOf(inValue);
  if (!read || !fits) return undefined;
  // A guard that tests both fields was written so on purpose.
  const isInGuard = ({ node }: Mention): boolean => !contains(write.node, node);
  if (wrong.some(isInGuard) && readsOf(sourceField.name, nodes).some(isInGuard)) return undefined;
  const mentions = wrong.map((mention) => ({ ...mention, from: 0, to: mention.node.text.length }));
  const written = rewrite(
    { node: entry, mentions },
    (mention, asVariable) =>
      mention.role === 'shorthand' && !asVariable
        ? slot.field.key
        : (members[mentions.indexOf(mention)]?.key ?? sourceField.key),
    { value: read, wrap: (text) => text },
  );
  if (!written) return undefined;
  const { name } = slot.field;
  const text = written.text === `${name}: ${name}` ? name : written.text;
  const edits = [replace({ ...spanOf(entry), start: startOf(entry) }, text)];
  return { entry: text, value: written.value ?? '', insertions: written.bindings, edits };
}

function planUncrossing(planner: Planner, mismatch: CrossedMismatch): Plan | undefined {
  const { slot, source, sourceField, usedField } = mismatch;
  // `password: input.passwordHash` may well be meant.
  if ([sourceField, usedField].some(needsDecision)) return undefined;
  const write = planner.writes().find((other) => other.slot === slot);
  const entry = write && planner.entryOf(write);
  // A condition that the entry shares with other code cannot be changed.
  if (!entry || readsOf(usedField.name, testsAround(entry).flatMap(nodesOfEntry)).length > 0) return undefined;
  const isBare = slot.sole()?.form === undefined && (entry === write.node || entry === write.node.parent);
  return (
    planInPlace(planner, mismatch, write, entry) ??
    (isBare ? planner.plan(slot, source, [sourceField], write) : undefined)
  );
}

/** Fills the crossed fields of one object from the source's fields of the same names. */
export function adviseOnCrossed(planner: Planner, mismatches: readonly CrossedMismatch[]): Advised[] {
  const { file } = planner.tools;
  const planned = mismatches.flatMap((mismatch) => {
    const plan = planUncrossing(planner, mismatch);
    return plan ? { mismatch, plan } : [];
  });
  const byNamesake = new Map(planned.map((entry) => [entry.mismatch.sourceField, entry]));
  return planned.map(({ mismatch, plan }) => {
    // With only one field of a swap put right, one field would be used twice.
    const partner = mismatch.isSwap ? byNamesake.get(mismatch.usedField) : undefined;
    if (mismatch.isSwap && !partner && mismatches.some((other) => other.sourceField === mismatch.usedField))
      return [mismatch, { suggestions: [] }];
    if (!partner) return [mismatch, { suggestions: [suggestPlan(file, 'useNamesake', mismatch.path, plan)] }];
    const [field = '', other = ''] = [mismatch, partner.mismatch].map(({ path }) => path.join('.')).sort();
    const swap: Suggestion = {
      messageId: 'swapBack',
      data: { field, other },
      edit: editFor(file, [plan, partner.plan]),
    };
    return [mismatch, { suggestions: [swap] }];
  });
}
