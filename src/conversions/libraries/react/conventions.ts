import type { Library } from '../library.js';

/** With its form libraries. */
export const react: Library = {
  frameworkPropTypes: ['Attributes', 'RefAttributes'],
  styleTypes: ['CSSProperties'],
  styleKeys: ['style', 'sx', 'classNames'],
  initialValueKeys: ['defaultValues', 'initialValues'],
  wrapperTypes: [
    'IntrinsicAttributes',
    'IntrinsicClassAttributes',
    'RefAttributes',
    'ClassAttributes',
    'PropsWithChildren',
    'PropsWithRef',
    'PropsWithoutRef',
  ],
};
