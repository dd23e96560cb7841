import { cached } from '../../core/cached.js';
import type { Directive, NamedField } from '../../core/directives/directives.js';
import { functionExcuse } from '../../core/settings/excuses.js';
import type { Conversion, TargetObject } from '../map/conversion.js';
import { excuseInSettings, namesMismatch, objectsReachedBy, prefixLengthsFor } from './excuses.js';
import { judgeConversion } from './judge-conversion.js';
import type { Mismatch, Terms } from './mismatch.js';
import { withReasons } from './reasons/reasons.js';
import { demoteSelections } from './selections.js';

export interface Attachment {
  readonly directive: Directive;
  readonly objects: readonly TargetObject[];
}

export interface Verdict {
  readonly conversion: Conversion;
  readonly mismatches: readonly Mismatch[];
  /** What would have been reported, with the reason why it is not. */
  readonly excused: ReadonlyMap<Mismatch, string>;
  readonly attachments: readonly Attachment[];
}

export interface FileVerdict {
  readonly verdicts: readonly Verdict[];
  readonly attachments: readonly Attachment[];
  /** The names in `ignore` directives that excuse a finding. */
  readonly usedNames: ReadonlySet<NamedField>;
}

/** The findings of a file's conversions, less what directives and settings excuse. */
export function judgeFile(
  conversions: readonly Conversion[],
  directives: readonly Directive[],
  terms: Terms,
): FileVerdict {
  const { settings } = terms;
  const attachments = directives.map((directive) => ({ directive, objects: objectsReachedBy(directive, conversions) }));
  const byObject = new Map<TargetObject, Attachment[]>();
  for (const attachment of attachments)
    for (const object of attachment.objects) cached(byObject, object, () => []).push(attachment);
  const usedNames = new Set<NamedField>();

  const excuseInDirectives = (mismatch: Mismatch): string | undefined => {
    let excuse: string | undefined;
    for (const { directive, objects } of byObject.get(mismatch.object) ?? []) {
      const prefixLengths = prefixLengthsFor(mismatch.object, objects, directive.comment);
      const names = directive.fields.filter((name) => namesMismatch(name, mismatch, prefixLengths));
      for (const name of names) usedNames.add(name);
      if (names.length > 0 || directive.verb === 'skip')
        excuse ??= directive.keyword.text + (directive.reason === undefined ? '' : `: ${directive.reason}`);
    }
    return excuse;
  };

  const places = new Set<string>();
  const verdicts = conversions.map((conversion) => {
    const excused = new Map<Mismatch, string>();
    const mismatches = judgeConversion(conversion, terms).filter((mismatch) => {
      const { site } = mismatch.object;
      // One write may fill either of two objects, which is still one mistake.
      const place = [
        mismatch.kind,
        mismatch.kind === 'leaked' ? mismatch.span.start : '',
        (site.writes[0] ?? site.node).pos,
        ...mismatch.path,
      ].join(' ');
      if (places.has(place)) return false;
      places.add(place);
      const excuse =
        excuseInDirectives(mismatch) ??
        functionExcuse(mismatch.object, settings) ??
        excuseInSettings(mismatch, conversion, settings);
      if (excuse !== undefined) excused.set(mismatch, excuse);
      return excuse === undefined;
    });
    return {
      conversion,
      mismatches: withReasons(
        demoteSelections(mismatches, [...excused.keys()], settings.minCarriedShare),
        [...excused.keys()],
        terms,
      ),
      excused,
      attachments: [...new Set(conversion.objects.flatMap((object) => byObject.get(object) ?? []))],
    };
  });
  return { verdicts, attachments, usedNames };
}
