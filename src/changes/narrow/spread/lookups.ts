import { flowOf } from '../../../conversions/flow/file-flow.js';
import ts from '../../../core/typescript.cjs';
import { qualifiedNameOf } from '../../compare/declarations.js';
import { ReachesTooFar } from '../budget.js';
import { nodesOf, sectionAround } from '../edits/sections.js';
import { type Claim, CLAIMS_AT, isName, KINDS } from './claims.js';
import type { Influence } from './influence.js';
import { spellingsIn } from './spellings.js';

/** The spellings that are looked at for a second maker of a claim. Past that, spreading it is the cheaper way. */
const WITNESSES = 60;

function claimsOf(
  { tracer, altered, budget }: Influence,
  matters: (kind: Claim['kind'], name: string) => boolean,
): Map<string, Claim> {
  const claims = new Map<string, Claim>();
  for (const name of [...altered].flatMap(nodesOf).filter(isName)) {
    for (const kind of KINDS.filter((each) => matters(each, name.text))) {
      for (const claim of CLAIMS_AT[kind](tracer, name)) {
        budget.spend();
        claims.set(claim.text, claim);
      }
    }
  }
  return claims;
}

/** Those that name a field's type come first. */
function* filesToSearch({ references: { files } }: Influence, { field }: Claim): Generator<ts.SourceFile> {
  const [owner = ''] = field ? qualifiedNameOf(field).split('.') : [];
  for (const namesOwner of [true, false])
    for (const file of files) if (!file.isDeclarationFile && file.text.includes(owner) === namesOwner) yield file;
}

/** A search asks whether any code makes a claim, so one that unaltered code makes too decides nothing. */
function isRepeated(now: Influence, claim: Claim, limit: number): boolean {
  const { tracer, altered, budget } = now;
  let count = 0;
  for (const file of filesToSearch(now, claim)) {
    for (const node of spellingsIn(file, claim.name).filter(isName)) {
      const section = sectionAround(node);
      const claims = !section || altered.has(section) ? [] : CLAIMS_AT[claim.kind](tracer, node);
      if (claims.length === 0) continue;
      if (claims.some(({ text }) => text === claim.text)) return true;
      budget.spend();
      if ((count += 1) >= limit) return false;
    }
  }
  return false;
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

/** `maker` is the version that makes the claim. Unaltered code makes the same claims in both. */
function spread(claim: Claim, maker: Influence, now: Influence): void {
  const { references, types, supply } = maker;
  const { kind, name, field } = claim;
  const isOwn = !!field && references.isOwn(field);
  if (isRepeated(now, claim, kind === 'sets' && !isOwn ? Infinity : WITNESSES)) return;
  if (kind === 'calls') {
    for (const method of overridersOf(maker, name)) supply.open(flowOf(method.getSourceFile()).functions.get(method));
  } else if (isOwn) {
    types.alterField(field);
  } else if (kind === 'reads') {
    for (const namesake of fieldsNamed(maker, name)) types.alterField(namesake);
  } else {
    // The types of packages are not followed.
    throw new ReachesTooFar();
  }
}

/** Spreads each claim that only one version makes to the conversions that may search for it. */
export function spreadLookups(now: Influence, then: Influence | undefined): void {
  const past = then ? claimsOf(then, () => true) : new Map<string, Claim>();
  // One more setter, or one more read that may be of any field, can only make a finding quiet.
  const onceSet = new Set([...past.values()].flatMap(({ kind, name }) => (kind === 'sets' ? name : [])));
  const present = claimsOf(now, (kind, name) => kind !== 'sets' || onceSet.has(name));
  const mayBeLoud = ({ kind, field }: Claim): boolean => kind === 'calls' || (kind === 'reads' && !!field);
  for (const [text, claim] of present) if (!past.has(text) && mayBeLoud(claim)) spread(claim, now, now);
  for (const [text, claim] of past) if (then && !present.has(text)) spread(claim, then, now);
}
