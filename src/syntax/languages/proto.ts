import { type DeclaredField, onOneLine } from '../group.js';
import {
  declaredField,
  type Passage,
  type PassageReading,
  spanAround,
  textAt,
  type TextDeclaration,
} from './reading.js';
import { scanCLike, type Token } from './scan/scanner.js';
import { namedBy } from './scan/tokens.js';

/** A statement ends with a semicolon, or with a block. */
function statementsOf(tokens: readonly Token[]): Token[][] {
  const statements: Token[][] = [[]];
  for (const token of tokens) {
    if (token.text !== ';') statements.at(-1)?.push(token);
    if (token.text === ';' || token.text === '{') statements.push([]);
  }
  return statements;
}

function fieldsIn(tokens: readonly Token[], passage: Passage, isChoice = false): DeclaredField[] {
  return statementsOf(tokens).flatMap((statement) => {
    const [first] = statement;
    const last = statement.at(-1);
    if (first?.text === 'oneof' && last?.text === '{') return fieldsIn(last.inner, passage, true);
    const at = statement.findIndex(({ text }) => text === '=') - 1;
    const name = statement[at];
    if (name?.kind !== 'name' || first?.text === 'option') return [];
    const isOptional = at > 1 && first?.text === 'optional';
    const type = statement.slice(isOptional ? 1 : 0, at);
    return declaredField(namedBy(name), {
      type: type.length === 0 ? '' : onOneLine(textAt(passage, spanAround(type))),
      isOptional: isOptional || isChoice,
    });
  });
}

function declarationsAmong(tokens: readonly Token[], passage: Passage, prefix = ''): TextDeclaration[] {
  return statementsOf(tokens).flatMap((statement) => {
    const [keyword, own, block] = statement;
    if (!keyword || !/^(?:message|enum)$/.test(keyword.text) || own?.kind !== 'name' || block?.text !== '{') return [];
    const span = spanAround(statement);
    const declaration: TextDeclaration = {
      ...(keyword.text === 'enum' ? { form: 'members', kind: 'members' } : { form: 'schema', kind: 'schema' }),
      language: 'proto',
      filePath: passage.filePath,
      name: prefix + own.text,
      purpose: keyword.text,
      span,
      holder: span,
      entries: fieldsIn(block.inner, passage),
    };
    return [declaration, ...declarationsAmong(block.inner, passage, `${declaration.name}.`)];
  });
}

/** The messages and enums of a `.proto` file. */
export function readProto(passage: Passage): PassageReading {
  const { tokens, comments, isBroken } = scanCLike(passage);
  return { groups: declarationsAmong(tokens, passage).filter(({ entries }) => entries.length > 0), comments, isBroken };
}
