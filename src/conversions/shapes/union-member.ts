import type ts from '../../core/typescript.cjs';
import type { Shape, Shapes } from './shapes.js';

/** The keys written to a target, each with its value's expression where it has exactly one. */
export type WrittenKeys = ReadonlyMap<string, ts.Node | undefined>;

/** The shapes that pass the test, or all of them if none does. */
function prefer(shapes: readonly Shape[], test: (shape: Shape) => boolean): readonly Shape[] {
  const passed = shapes.length > 1 ? shapes.filter(test) : shapes;
  return passed.length > 0 ? passed : shapes;
}

/** The member of a union that a target with these keys is. Where several fit, what they have in common. */
export function memberInPlay(shapes: Shapes, types: readonly ts.Type[], written: WrittenKeys): Shape {
  const { checker } = shapes;
  const entries = [...written];
  const declaredCount = (shape: Shape): number =>
    entries.filter(([key]) => (shape.fields.get(key)?.content ?? 'absent') !== 'absent').length;
  const accepts = (shape: Shape): boolean =>
    entries.every(([key, node]) => {
      const field = shape.fields.get(key);
      return !field || !node || checker.isTypeAssignableTo(checker.getTypeAtLocation(node), field.type);
    });
  const isComplete = (shape: Shape): boolean =>
    shape.fields.items.every((field) => field.isOptional || field.isCalled || written.has(field.name));

  const all = shapes.alternatives(types);
  if (all.length <= 1) return shapes.commonTo(all);
  const most = Math.max(...all.map(declaredCount));
  const closest = prefer(all, (shape) => declaredCount(shape) === most);
  return shapes.commonTo(prefer(prefer(closest, accepts), isComplete));
}
