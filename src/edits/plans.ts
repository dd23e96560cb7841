import { cached } from '../core/cached.js';
import type { Source, TargetObject } from '../conversions/map/conversion.js';
import type { Field } from '../conversions/shapes/field.js';
import type { Span } from '../core/span.js';
import type ts from '../core/typescript.cjs';
import type { SuggestionId } from './labels.js';
import { nodeAround, type Spot } from './nodes.js';
import { bindingEdits, type Read, type Reader, readerFor, readMember } from './reader.js';
import { type Edit, merged, type Suggestion } from './suggestion.js';
import { type Tools, valueFor } from './values.js';
import { replacementWriter } from './writers/replacement.js';
import type { Entry, Writer } from './writers/writer.js';
import { writersFor } from './writers/writers-for.js';

/** How one field of the target could be filled. */
export interface Plan extends Entry {
  readonly writer: Writer;
}

/** Works out, for one object, code that fills its fields from its sources. */
export class Planner {
  private writers: Writer[] | undefined;
  private readonly readers = new Map<Source, Map<ts.Node, Reader | undefined>>();

  constructor(
    readonly tools: Tools,
    private readonly object: TargetObject,
  ) {}

  /** `from` is the path to the source's field. With `over`, the value written there is replaced. */
  plan(field: Field, source: Source, from: readonly Field[], over?: Span): Plan | undefined {
    const { fit, file } = this.tools;
    if (this.object.site.node.getSourceFile() !== file) return undefined;
    const writers = over
      ? [replacementWriter(fit, nodeAround(file, over))]
      : (this.writers ??= writersFor(fit, this.object));
    for (const writer of writers) {
      const demand = writer.demandFor(field);
      const read = demand && this.read(source, from, demand.spot);
      const value = read && valueFor(this.tools, read, demand);
      if (value) return { field, value, writer };
    }
    return undefined;
  }

  read(source: Source, [first, ...inner]: readonly Field[], spot: Spot): Read | undefined {
    const { fit } = this.tools;
    const byScope = cached(this.readers, source, () => new Map());
    const reader = cached(byScope, spot.scope, () => readerFor(fit, source, this.object.site.node, spot));
    return inner.reduce((owner, field) => owner && readMember(fit, owner, field, spot.scope), first && reader?.(first));
  }
}

/** The one edit that carries out the plans. */
export function editFor(file: ts.SourceFile, plans: readonly Plan[]): Edit {
  const byWriter = new Map<Writer, Plan[]>();
  for (const plan of plans) cached(byWriter, plan.writer, () => []).push(plan);
  const writes = [...byWriter].flatMap(([writer, entries]) => writer.write(entries));
  return merged(file, [...bindingEdits(plans.map(({ value }) => value.read)), ...writes]);
}

/** Suggests one plan, naming the field and the code that would fill it. */
export function suggestPlan(
  file: ts.SourceFile,
  messageId: SuggestionId,
  path: readonly string[],
  plan: Plan,
): Suggestion {
  const value = plan.value.text.replace(/\s*[\r\n]\s*/g, '');
  // A destructured value goes by the field's own name.
  const from = value === path.at(-1) ? '' : ` from \`${value}\``;
  return { messageId, data: { field: path.join('.'), value, from }, edit: editFor(file, [plan]) };
}
