/** What an editor shows for each suggestion. */
export const SUGGESTIONS = {
  carry: 'Carry `{{field}}` over{{from}}',
  carryAll: 'Carry all {{count}} lost fields over',
  carrySeveral: 'Carry {{count}} of the {{total}} lost fields over',
  mapRename: 'Fill `{{field}}` from `{{value}}`',
  useNamesake: 'Fill `{{field}}` from its namesake `{{value}}`',
  swapBack: 'Swap `{{field}}` and `{{other}}` back',
  leaveOut: 'Leave `{{field}}` out of `{{spread}}`',
  leaveOutAll: 'Leave {{count}} leaking fields out of `{{spread}}`',
  // The terminal report draws its map from the one backticked name in this.
  markDeliberate: 'Mark `{{subject}}` as deliberate with lost-fields-ignore',
  respell: 'Change it to `{{intended}}`',
  removeName: 'Remove `{{name}}` from the directive',
  removeDirective: 'Remove the directive',
} as const;

export type SuggestionId = keyof typeof SUGGESTIONS;
