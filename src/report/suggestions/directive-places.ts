import { cached } from '../../cached.js';
import type { Verdict } from '../../judge/judge-file.js';
import type { TargetObject } from '../../trace/conversion.js';
import ts from '../../typescript.cjs';
import { indentAt, layoutOf, startsLine } from './layout.js';
import { isStatementList, nodeAround } from './nodes.js';
import { type Edit, insertAt } from './suggestion.js';

/** Writes a field's name, spelt for a directive, where it excuses that field. */
export type DirectivePlace = (name: string) => Edit;

/** Comments that speak about the line below them, and so must stay next to it. */
const ABOUT_NEXT_LINE = /next-line|@ts-|-ignore(?:\s|$)|ignore next/;

function isUnit(node: ts.Node): boolean {
  if (ts.isSourceFile(node) || ts.isBlock(node)) return false;
  return ts.isStatement(node)
    ? isStatementList(node.parent)
    : ts.isClassElement(node) || (ts.isObjectLiteralElement(node) && !ts.isJsxAttributes(node.parent));
}

function commentBefore(node: ts.Node): DirectivePlace {
  const file = node.getSourceFile();
  let start = node.getStart();
  if (!startsLine(file, start)) return (name) => insertAt(start, `/* lost-fields-ignore ${name} */ `);
  for (const { pos, end } of (ts.getLeadingCommentRanges(file.text, node.pos) ?? []).toReversed()) {
    if (!startsLine(file, pos) || !ABOUT_NEXT_LINE.test(file.text.slice(pos, end))) break;
    start = pos;
  }
  const separator = layoutOf(file).lineEnd + indentAt(file, start);
  return (name) => insertAt(start, `// lost-fields-ignore ${name}${separator}`);
}

function existingDirective({ attachments, conversion }: Verdict): DirectivePlace | undefined {
  const fitting = attachments.filter(({ directive, objects }) => {
    const reached = new Set(objects);
    return directive.verb === 'ignore' && conversion.objects.every((object) => reached.has(object));
  });
  // The one that reaches least excuses least elsewhere.
  const directive = fitting.sort((a, b) => a.objects.length - b.objects.length)[0]?.directive;
  if (!directive) return undefined;
  const last = directive.fields.at(-1);
  return (name) => insertAt((last ?? directive.keyword).end, `${last ? ',' : ''} ${name}`);
}

/** Chooses one place for each conversion's directive, which reaches no other conversion if that can be helped. */
export class DirectivePlaces {
  private readonly places = new Map<Verdict, DirectivePlace | undefined>();
  private readonly conversionsIn = new Map<ts.Node, number>();

  constructor(
    private readonly file: ts.SourceFile,
    verdicts: readonly Verdict[],
  ) {
    for (const { conversion } of verdicts) {
      const [root] = conversion.objects;
      for (let node = root && this.nodeOf(root); node; node = node.parent as ts.Node | undefined)
        this.conversionsIn.set(node, (this.conversionsIn.get(node) ?? 0) + 1);
    }
  }

  of(verdict: Verdict): DirectivePlace | undefined {
    const [root] = verdict.conversion.objects;
    return cached(this.places, verdict, () => existingDirective(verdict) ?? (root && this.newPlace(root)));
  }

  private nodeOf({ site, span }: TargetObject): ts.Node {
    return site.node.getSourceFile() === this.file ? site.node : nodeAround(this.file, span);
  }

  private isAloneIn(node: ts.Node | undefined): node is ts.Node {
    return !!node && this.conversionsIn.get(node) === 1;
  }

  private newPlace(root: TargetObject): DirectivePlace | undefined {
    const node = this.nodeOf(root);
    const isOwnLine = (unit: ts.Node): boolean => isUnit(unit) && startsLine(this.file, unit.getStart());
    // A converter is underlined by its name, and its directive goes where the reader looks.
    const underlined = ts.findAncestor(nodeAround(this.file, root.span), isOwnLine);
    const nearest = ts.findAncestor(node, isUnit);
    const alone = [underlined, ts.findAncestor(node, isOwnLine), nearest].find((unit) => this.isAloneIn(unit));
    const [first] = ts.isObjectLiteralExpression(node) || ts.isJsxAttributes(node) ? node.properties : [];
    const unit = alone ?? first ?? nearest;
    return unit && commentBefore(unit);
  }
}
