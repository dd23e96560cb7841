import type { Settings } from '../../core/settings/settings.js';
import type { ConfigFile } from './config-files.js';
import type { RuleSetting } from './file-config.js';

/** ESLint has no way to ask about a folder. A file of this name is made to count as ignored only if its folder is. */
export const FOLDER_PROBE = 'folder.lost-fields-probe';

/** What the command asks of the process that reads ESLint configs. */
export interface ConfigQuery {
  readonly config: ConfigFile;
  /** Where ESLint would run. */
  readonly home: string;
  readonly file: string;
}

/** What a config that registers the plugin says of one file. */
export interface ConfigReading {
  readonly namespace: string;
  readonly rules: readonly (readonly [string, RuleSetting])[];
  /** The settings, or what is wrong with them. */
  readonly settings: Settings | string;
  readonly noInlineConfig: boolean;
  readonly isTyped: boolean;
  /** The globs of `parserOptions.project`, and the folder that they start from. */
  readonly projects: readonly string[];
  readonly projectRoot: string;
}

export type Answer =
  | { readonly lostFields: 'read'; readonly reading: ConfigReading }
  | { readonly lostFields: 'ignored' | 'unregistered' }
  | { readonly lostFields: 'failed'; readonly message: string };
