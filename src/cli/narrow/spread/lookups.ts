import { flowOf } from '../../../flow/file-flow.js';
import ts from '../../../typescript.cjs';
import { ReachesTooFar } from '../budget.js';
import { nodesOf, sectionAround } from '../edits/sections.js';
import { type Claim, claimOf, CLAIMS_AT, isName } from './claims.js';
import type { Influence } from './influence.js';
import { spellingsIn } from './spellings.js';

function claimsOf({ tracer, altered }: Influence): Map<string, Claim> {
  const names = [...altered].flatMap(nodesOf).filter(isName);
  const claims = names.flatMap((name) => Object.values(CLAIMS_AT).flatMap((claimsAt) => claimsAt(tracer, name)));
  return new Map(claims.map((claim) => [claim.text, claim]));
}

/** A search asks whether any code makes a claim, so one that unaltered code makes too decides nothing. */
function isRepeated({ tracer, altered, references, budget }: Influence, { kind, name, field, text }: Claim): boolean {
  budget.spend();
  const repeats = (node: ts.Node): boolean => {
    const section = sectionAround(node);
    return (
      !!section &&
      !altered.has(section) &&
      isName(node) &&
      CLAIMS_AT[kind](tracer, node).some((each) => each.text === text)
    );
  };
  const home = field && references.isOwn(field) ? [field.getSourceFile()] : [];
  return [...home, ...references.files].some(
    (file) => !file.isDeclarationFile && spellingsIn(file, name).some(repeats),
  );
}

/** The methods of a name that a call through an interface or a base class may run. */
function overridersOf({ references }: Influence, name: string): ts.Node[] {
  return references.spellingsOf(name).flatMap((node) => {
    const { parent } = node;
    if (ts.isSourceFile(node) || !ts.isMethodDeclaration(parent) || parent.name !== node) return [];
    return ts.isClassLike(parent.parent) && parent.parent.heritageClauses ? parent : [];
  });
}

function fieldsNamed({ references }: Influence, name: string): ts.Node[] {
  const isField = (node: ts.Node): boolean =>
    ts.isPropertySignature(node) ||
    ts.isPropertyDeclaration(node) ||
    ts.isGetAccessor(node) ||
    ts.isPropertyAssignment(node) ||
    ts.isShorthandPropertyAssignment(node) ||
    ts.isParameterPropertyDeclaration(node, node.parent);
  return references
    .spellingsOf(name)
    .filter((node) => !ts.isSourceFile(node) && (node.parent as ts.NamedDeclaration).name === node)
    .map(({ parent }) => parent)
    .filter(isField);
}

function spread(influence: Influence, claim: Claim, isGone: boolean): void {
  const { references, types, supply } = influence;
  const { kind, name, field } = claim;
  if (kind === 'calls') {
    const methods = overridersOf(influence, name);
    if (methods.length === 0 || isRepeated(influence, claim)) return;
    for (const method of methods) supply.open(flowOf(method.getSourceFile()).functions.get(method));
  } else if (!field) {
    const namesakes = fieldsNamed(influence, name);
    if (namesakes.length === 0 || isRepeated(influence, claim)) return;
    for (const each of namesakes) if (!isRepeated(influence, claimOf(kind, name, each))) types.alterField(each);
  } else if (references.isOwn(field)) {
    if (!isRepeated(influence, claim)) types.alterField(field);
  } else if (isGone && !isRepeated(influence, claim)) {
    // The types of packages are not followed. One more setter of theirs can only make a finding quiet.
    throw new ReachesTooFar();
  }
}

/** Spreads each claim that only one version makes to the conversions that may search for it. */
export function spreadLookups(now: Influence, then: Influence | undefined): void {
  const [present, past] = [claimsOf(now), then ? claimsOf(then) : new Map<string, Claim>()];
  for (const [text, claim] of present) if (!past.has(text)) spread(now, claim, false);
  for (const [text, claim] of past) if (then && !present.has(text)) spread(then, claim, true);
}
