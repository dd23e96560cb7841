import ts from '../../../../core/typescript.cjs';
import type { ScriptField } from '../forms/list.js';
import { fieldAt } from './field.js';

export function typedefFieldsOf({ jsDocPropertyTags = [] }: ts.JSDocTypeLiteral): ScriptField[] {
  return jsDocPropertyTags.flatMap((node) => {
    const name = ts.isIdentifier(node.name) ? node.name : node.name.right;
    const type = node.typeExpression?.type;
    const isOptional = node.isBracketed || (!!type && ts.isJSDocOptionalType(type));
    return name.text === '' ? [] : fieldAt(node, name.text, name, type, { isOptional });
  });
}
