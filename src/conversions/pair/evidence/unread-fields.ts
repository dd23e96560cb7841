import ts from '../../../core/typescript.cjs';
import { mayBeReadInProject } from '../../calls/field-reads.js';
import type { Tracer } from '../../calls/tracer.js';
import { rootOf, type Tracked } from '../../flow/values.js';
import type { Field } from '../../shapes/field.js';
import type { Shape } from '../../shapes/shapes.js';
import { MIN_COPIED_FIELDS } from '../../thresholds.js';
import type { Contribution } from '../../writes/feeds.js';
import { indirectUsageOf } from '../../writes/usage.js';
import type { Evidence } from './evidence.js';

/** Whether a parameter seems to be there only to fill this target, because most of its fields go there. */
export function isMadeFor(
  { settings }: Tracer,
  place: Tracked,
  { read }: Contribution,
  { fields, kind }: Shape,
): boolean {
  const root = rootOf(place);
  if (kind !== 'object' || root.kind !== 'input' || !root.scope || read.size < MIN_COPIED_FIELDS) return false;
  const data = fields.items.filter(({ isCalled }) => !isCalled);
  return data.filter(({ name }) => read.has(name)).length > data.length * settings.minCarriedShare;
}

/** Whether the project declares a field and never reads it. If the conversion drops it too, nobody ever gets its value. */
export function isNeverRead(tracer: Tracer, place: Tracked, field: Field): boolean {
  const { declaration } = field;
  if (!declaration || declaration.getSourceFile().isDeclarationFile || field.isFromLibrary || field.isCalled)
    return false;
  const member = place.members?.get(field.name);
  const isUsed = !!member && (!!member.mentions || !member.reads.every(ts.isBindingElement));
  return !isUsed && !indirectUsageOf(tracer, place).whole && !mayBeReadInProject(tracer, field);
}

export function unreadEvidenceFor(tracer: Tracer, place: Tracked, field: Field): Evidence | undefined {
  return isNeverRead(tracer, place, field) ? { kind: 'unread' } : undefined;
}
