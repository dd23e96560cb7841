import ts from '../../../core/typescript.cjs';
import { listOf, readComputedKey, readMember, recordCopy, recordWrite } from '../events.js';
import type { Handlers, Reader } from '../reader.js';
import { keyOf } from '../../../core/syntax.js';
import { derivedFrom, ELEMENT, type ObjectValue, type Value } from '../values.js';

function createObject(reader: Reader, node: ObjectValue['node']): ObjectValue {
  const object: ObjectValue = { kind: 'object', node, scope: reader.current };
  reader.flow.objects.push(object);
  return object;
}

function readObject(reader: Reader, node: ts.ObjectLiteralExpression): Value {
  const object = createObject(reader, node);
  for (const property of node.properties) {
    if (ts.isSpreadAssignment(property)) {
      recordCopy(reader, object, reader.read(property.expression), property);
      continue;
    }
    const { name } = property;
    const key = keyOf(name);
    const computedKey =
      key === undefined && ts.isComputedPropertyName(name) ? readComputedKey(reader, name.expression) : undefined;
    const value = reader.read(
      ts.isPropertyAssignment(property)
        ? property.initializer
        : ts.isShorthandPropertyAssignment(property)
          ? name
          : property,
    );
    recordWrite(reader, object, { key: key ?? ELEMENT, computedKey, value, node: property });
  }
  return object;
}

function readArray(reader: Reader, node: ts.ArrayLiteralExpression): Value {
  const items = node.elements.map((item) =>
    ts.isSpreadElement(item) ? readMember(reader, reader.read(item.expression), ELEMENT) : reader.read(item),
  );
  return listOf(reader, node, items);
}

function readJsxElement(reader: Reader, opening: ts.JsxOpeningLikeElement, children: readonly ts.JsxChild[]): Value {
  const props = createObject(reader, opening.attributes);
  for (const attribute of opening.attributes.properties) {
    if (ts.isJsxSpreadAttribute(attribute)) {
      recordCopy(reader, props, reader.read(attribute.expression), attribute);
    } else {
      const value = attribute.initializer ? reader.read(attribute.initializer) : readConstant(reader, attribute);
      recordWrite(reader, props, { key: keyOf(attribute.name) ?? attribute.name.getText(), value, node: attribute });
    }
  }
  const content = children.filter((child) => !ts.isJsxText(child) || child.text.trim() !== '');
  if (content[0]) {
    const value = derivedFrom(content.map((child) => reader.read(child)));
    recordWrite(reader, props, { key: 'children', value, node: content[0] });
  }
  return derivedFrom([props]);
}

function readConstant(_reader: Reader, node: ts.Node): Value {
  return { kind: 'constant', node };
}

export const literalHandlers: Handlers = {
  ObjectLiteralExpression: readObject,
  ArrayLiteralExpression: readArray,
  JsxElement: (reader, node: ts.JsxElement) => readJsxElement(reader, node.openingElement, node.children),
  JsxSelfClosingElement: (reader, node: ts.JsxSelfClosingElement) => readJsxElement(reader, node, []),
  JsxExpression: (reader, node: ts.JsxExpression) => reader.read(node.expression),
  StringLiteral: readConstant,
  NoSubstitutionTemplateLiteral: readConstant,
  NumericLiteral: readConstant,
  BigIntLiteral: readConstant,
  RegularExpressionLiteral: readConstant,
  TrueKeyword: readConstant,
  FalseKeyword: readConstant,
  NullKeyword: readConstant,
};
