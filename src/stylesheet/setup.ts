/** The options of all that checks stylesheets, and what is shared among the stylesheets of one set of them. */
import type { Declaration, Document, Root } from 'postcss';
import type { Settings } from '../engine/canonical/settings.js';
import { readOptions } from '../engine/options.js';
import type { ValueOptions } from '../engine/options.js';
import { readTargets } from '../engine/targets.js';
import type { Targets, TargetsOption } from '../engine/targets.js';
import type { Parsing } from './dialect.js';
import { readIgnoredFiles } from './ignored-files.js';
import type { FileTest } from './ignored-files.js';
import { Outcomes } from './outcomes.js';
import { Roots } from './roots.js';
import { VariableSources } from './variable-sources.js';
import { readVariableSettings } from './variables/option.js';
import type { VariableOptions } from './variables/option.js';
import { readSheet } from './variables/read-sheet.js';
import type { Sheet } from './variables/sheet.js';

export interface StylesheetOptions extends ValueOptions {
  /** Files that are neither checked nor rewritten: globs from the working folder, or regular expressions. */
  ignoreFiles?: string | RegExp | (string | RegExp)[];
  /** The browsers that must take each value: a browserslist query or a list of them, `true` for the project's, or `'any'`. */
  targets?: TargetsOption;
  /** Whether to check through `var()`. */
  variables?: boolean | VariableOptions;
}

export interface Setup {
  settings: Settings;
  outcomes: Outcomes;
  isIgnored: FileTest | undefined;
  /** Gives the targets of the stylesheet at a path. */
  targetsAt: ((path: string | undefined) => Targets) | undefined;
  variables: VariableSources | undefined;
}

/** Throws a `TypeError` on a bad option. `ownNames` are the options that the caller reads by itself. */
export function readSetup(options: StylesheetOptions, ownNames: string[]): Setup {
  const settings = readOptions(options, [...ownNames, 'ignoreFiles', 'targets', 'variables']);
  const { targets = false } = options;
  // A bad query is an error at once, and not at the first stylesheet.
  if (typeof targets !== 'boolean') readTargets(targets);
  const variables = readVariableSettings(options.variables);
  function sheetOf(stylesheet: Root | Document, parsing: Parsing): Sheet {
    const roots = new Roots(stylesheet, parsing, { settings, isIgnored: undefined });
    const declarations: Declaration[] = [];
    roots.eachDeclaration((declaration) => declarations.push(declaration));
    return readSheet(declarations, roots, settings);
  }
  return {
    settings,
    variables: variables && new VariableSources(variables, sheetOf),
    outcomes: new Outcomes(settings),
    isIgnored: readIgnoredFiles(options.ignoreFiles),
    targetsAt: targets === false ? undefined : (path) => readTargets(targets, path),
  };
}
