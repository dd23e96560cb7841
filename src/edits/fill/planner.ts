import type { Slot, Source, TargetObject } from '../../conversions/map/conversion.js';
import type { Field } from '../../conversions/shapes/field.js';
import { cached, once } from '../../core/cached.js';
import type { TextEdit } from '../../core/finding.js';
import { spanOf } from '../../core/span.js';
import ts from '../../core/typescript.cjs';
import { replace } from '../edit.js';
import { modelsFor } from '../neighbour/choose.js';
import { startOf, wholeEntries } from '../neighbour/extent.js';
import type { Insertion } from '../neighbour/insert.js';
import { isConverted, isDoubtedByName } from '../neighbour/treatment.js';
import { needsDecision } from '../safety/fields.js';
import type { Tools } from '../types/tools.js';
import type { Model } from './check-copy.js';
import { copyEntry } from './copy-entry.js';
import { isArgument, writesOf, type WrittenEntry } from './entries.js';
import { entriesCopying, entriesCopyingBeside, infoOf } from './models.js';
import type { Plan } from './plans.js';

/** Works out, for one object, entries that fill its fields as their neighbours are filled. */
export class Planner {
  readonly writes = once(() => writesOf(this.object));
  private readonly entries = once(() => {
    const nodes = wholeEntries(this.writes().map(({ node }) => node));
    return new Map(this.writes().map((write, index) => [write, nodes[index]]));
  });
  private readonly neighbours = new Map<Source, Model[]>();
  private readonly converted = new Map<Source, Model[]>();
  /** Fields of the same types have the same models. */
  private readonly models = new Map<Source, Map<string, Model[]>>();

  constructor(
    readonly tools: Tools,
    private readonly object: TargetObject,
  ) {}

  /** A write with the guard that is there for it alone. */
  entryOf(write: WrittenEntry): ts.Node | undefined {
    return this.entries().get(write);
  }

  /** `from` is the path to the source's field. `over` is a write of the field that the new entry replaces. */
  plan(slot: Slot, source: Source, [first, ...inner]: readonly Field[], over?: WrittenEntry): Plan | undefined {
    if (!first || this.object.site.node.getSourceFile() !== this.tools.file) return undefined;
    const { field } = slot;
    if ([field, first, ...inner].some(needsDecision) || field.holdsSecret) return undefined;
    const hasValue = this.object.isExisting || slot.state === 'initialised' || slot.state === 'generated';
    const info = infoOf(this.tools.fit, field, inner.at(-1) ?? first);
    const models = cached(
      cached(this.models, source, () => new Map()),
      JSON.stringify([info.type, info.isOptional, info.targetType, hasValue]),
      () => modelsFor(this.neighboursFrom(source, first), info, hasValue),
    );
    const converted = cached(this.converted, source, () => this.neighboursFrom(source, first).filter(isConverted));
    if (isDoubtedByName(models, converted, info)) return undefined;
    const model = models.at(-1);
    // Where two sources have the field, only an entry that reads both shows which one wins.
    if (!model?.isGuarded && slot.namesakes.some((other) => other.source !== source)) return undefined;
    const written = copyEntry(this.tools, this.object, models, { field, from: [first, ...inner], hasValue, over });
    const place = model && written && this.placed(model, written.text, field, over);
    if (!place) return undefined;
    const isEdit = 'start' in place;
    const insertions = [...written.bindings, ...(isEdit ? [] : [place])];
    return { entry: written.text, value: written.value ?? '', insertions, edits: isEdit ? [place] : [] };
  }

  private placed(
    model: Model,
    text: string,
    field: Field,
    over: WrittenEntry | undefined,
  ): Insertion | TextEdit | undefined {
    const { node } = model;
    if (over) {
      const old = ts.isExpressionStatement(over.node.parent) ? over.node.parent : over.node;
      if (old.parent === node.parent && !ts.isSpreadAssignment(node))
        return replace({ ...spanOf(old), start: startOf(old) }, text);
      // The old value stays as a default, which has to come first.
      const isOverridden = old.end <= node.pos && (ts.isStatement(node) || ts.isSpreadAssignment(node));
      return isOverridden && over.slot?.state === 'placeholder' ? { after: node, text } : undefined;
    }
    if (!isArgument(node)) return { after: node, text };
    // Only the next argument can be added: `undefined` for others would hide that they are left out too.
    const given = node.parent.arguments ?? [];
    const last = given.at(-1);
    const isNext = this.tools.fit.omittedParameter(node.parent, field.name)?.index === given.length;
    return last && isNext ? { after: last, text } : undefined;
  }

  private neighboursFrom(source: Source, wanted: Field): Model[] {
    const { fit } = this.tools;
    return cached(this.neighbours, source, () =>
      this.object.isSingleFields
        ? entriesCopyingBeside(fit, this.writes(), source, wanted)
        : entriesCopying(fit, this.writes(), source),
    );
  }
}
