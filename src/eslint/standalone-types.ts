import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { isSourcePath } from '../core/paths.js';
import { leavesTypesToUs } from '../core/presets.js';
import { childrenOf } from './positions.js';
import { parseForESLint, STANDALONE_PARSER } from './standalone-parser.js';

type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

/** Maps each node of ESLint's tree to the same node in a second parse of the text, and back. */
function twinsOf(sourceCode: Context['sourceCode'], second: TSESTree.Node): Map<unknown, TSESTree.Node> {
  const twins = new Map<unknown, TSESTree.Node>();
  const pending: [TSESTree.Node, TSESTree.Node | undefined][] = [[sourceCode.ast, second]];
  for (const [node, twin] of pending) {
    if (!twin) continue;
    twins.set(node, twin).set(twin, node);
    const twinChildren = childrenOf(twin, sourceCode);
    for (const [index, child] of childrenOf(node, sourceCode).entries()) pending.push([child, twinChildren[index]]);
  }
  return twins;
}

/**
 * Where a later config has replaced the parser of `standalone`, the file has no types. This parses it again with that
 * parser, and adds the types to the file's parser services, where typescript-eslint's own rules find them too.
 */
export function addStandaloneTypes({ sourceCode, filename, physicalFilename, languageOptions }: Context): void {
  // An eslintrc config may have no language options.
  const { parser, parserOptions = {} } = (languageOptions as Partial<Context['languageOptions']> | undefined) ?? {};
  const { parserServices } = sourceCode;
  if (!parserServices || parserServices.program || !leavesTypesToUs(parserOptions)) return;
  if (parser === STANDALONE_PARSER || filename !== physicalFilename || !isSourcePath(filename)) return;
  const { ast, services } = parseForESLint(sourceCode.text, { ...parserOptions, filePath: filename });
  if (!services.program) return;
  const twins = twinsOf(sourceCode, ast);
  const twinOf = <Value>(value: Value): Value => (twins.get(value) ?? value) as Value;
  const { esTreeNodeToTSNodeMap: toCompiler, tsNodeToESTreeNodeMap: fromCompiler } = services;
  for (const [name, member] of Object.entries(services) as [string, unknown][]) {
    const call = (...args: unknown[]): unknown => Reflect.apply(member as () => unknown, services, args.map(twinOf));
    Reflect.set(parserServices, name, typeof member === 'function' ? call : member);
  }
  Object.assign(parserServices, {
    esTreeNodeToTSNodeMap: {
      get: (node: TSESTree.Node) => toCompiler.get(twinOf(node)),
      has: (node: unknown) => toCompiler.has(twinOf(node)),
    },
    tsNodeToESTreeNodeMap: {
      get: (node: Parameters<typeof fromCompiler.get>[0]) => twinOf(fromCompiler.get(node)),
      has: (node: unknown) => fromCompiler.has(node),
    },
  });
}
