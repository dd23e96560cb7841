import noCrossedFields from './no-crossed-fields.js';
import noForgottenFields from './no-forgotten-fields.js';
import noIncompleteLists from './no-incomplete-lists.js';
import noLeakedFields from './no-leaked-fields.js';
import noLostFields from './no-lost-fields.js';
import noStaleFields from './no-stale-fields.js';
import noUnsetTargetFields from './no-unset-target-fields.js';
import noUnusedSourceFields from './no-unused-source-fields.js';
import validDirectives from './valid-directives.js';

export const RULES = {
  'no-lost-fields': noLostFields,
  'no-unused-source-fields': noUnusedSourceFields,
  'no-unset-target-fields': noUnsetTargetFields,
  'no-crossed-fields': noCrossedFields,
  'no-leaked-fields': noLeakedFields,
  'no-forgotten-fields': noForgottenFields,
  'no-stale-fields': noStaleFields,
  'no-incomplete-lists': noIncompleteLists,
  'valid-directives': validDirectives,
};
