import { cached } from '../../core/cached.js';
import { contains } from '../../core/syntax.js';
import type { Attachment, Verdict } from '../../conversions/judge/judge-file.js';
import type { Conversion, TargetObject } from '../../conversions/map/conversion.js';
import ts from '../../core/typescript.cjs';
import { startsLine } from '../layout.js';
import { nodeAround } from '../nodes.js';
import { commentBefore, type DirectivePlace, isUnit, nameAddedTo } from './directive-comment.js';

function existingDirective(attachments: readonly Attachment[], root: TargetObject): DirectivePlace | undefined {
  const fitting = attachments.filter(({ directive, objects }) => directive.verb === 'ignore' && objects.includes(root));
  // The one that reaches least excuses least elsewhere.
  const directive = fitting.sort((a, b) => a.objects.length - b.objects.length)[0]?.directive;
  return directive && nameAddedTo(directive);
}

/**
 * The outermost object around each, in the code. One that is made by itself and put into another later is its own,
 * since its directive belongs where it is made.
 */
function rootsOf({ objects }: Conversion): [TargetObject, TargetObject][] {
  const byPath = new Map<string, TargetObject[]>();
  for (const object of objects) cached(byPath, JSON.stringify(object.path), () => []).push(object);
  const rootOf = (object: TargetObject): TargetObject => {
    const { path, site } = object;
    const outer = path.flatMap((_, length) => byPath.get(JSON.stringify(path.slice(0, length))) ?? []);
    const isMadeHere = ts.isObjectLiteralExpression(site.node) || ts.isCallOrNewExpression(site.node);
    const holder = outer.find((root) => contains(root.site.node, site.node)) ?? (isMadeHere ? undefined : outer[0]);
    return holder ?? object;
  };
  return objects.map((object) => [object, rootOf(object)]);
}

/** Chooses one place for each conversion's directive, which reaches no other conversion if that can be helped. */
export class DirectivePlaces {
  private readonly roots: Map<TargetObject, TargetObject>;
  private readonly places = new Map<TargetObject, DirectivePlace | undefined>();
  private readonly rootsIn = new Map<ts.Node, number>();

  constructor(
    private readonly file: ts.SourceFile,
    verdicts: readonly Verdict[],
    /** What each new directive gives as its reason. */
    private readonly reason?: string,
  ) {
    this.roots = new Map(verdicts.flatMap(({ conversion }) => rootsOf(conversion)));
    for (const root of new Set(this.roots.values())) {
      for (let node = this.nodeOf(root); !ts.isSourceFile(node); node = node.parent)
        this.rootsIn.set(node, (this.rootsIn.get(node) ?? 0) + 1);
    }
  }

  of(object: TargetObject, { attachments }: Verdict): DirectivePlace | undefined {
    const root = this.roots.get(object) ?? object;
    return cached(this.places, root, () => existingDirective(attachments, root) ?? this.newPlace(root));
  }

  private nodeOf({ site, span }: TargetObject): ts.Node {
    return site.node.getSourceFile() === this.file ? site.node : nodeAround(this.file, span);
  }

  private newPlace(root: TargetObject): DirectivePlace | undefined {
    const node = this.nodeOf(root);
    const isOwnLine = (unit: ts.Node): boolean => isUnit(unit) && startsLine(this.file, unit.getStart());
    // A converter is underlined by its name, and its directive goes where the reader looks.
    const underlined = ts.findAncestor(nodeAround(this.file, root.span), isOwnLine);
    const nearest = ts.findAncestor(node, isUnit);
    const alone = [underlined, ts.findAncestor(node, isOwnLine), nearest].find(
      (unit) => unit && contains(unit, node) && this.rootsIn.get(unit) === 1,
    );
    const [first] = ts.isObjectLiteralExpression(node) || ts.isJsxAttributes(node) ? node.properties : [];
    const unit = alone ?? first ?? nearest;
    return unit && commentBefore(unit, this.reason);
  }
}
