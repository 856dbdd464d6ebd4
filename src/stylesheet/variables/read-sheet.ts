/** Gathers the definitions and uses of variables from a tree. */
import type { AtRule, Container, Declaration } from 'postcss';
import type { Settings } from '../../engine/canonical/settings.js';
import { findEntry } from '../../engine/match/find-entry.js';
import { hasHackOrInterpolation } from '../../engine/match/foreign.js';
import { takesProperties } from '../../engine/model/at-rules.js';
import { atRuleOf, writtenValue } from '../nodes/declarations.js';
import { noNames } from './blocks.js';
import { reachOf } from './reach.js';
import type { Reach } from './reach.js';
import { append, Sheet } from './sheet.js';
import { syntaxOf } from './syntaxes.js';
import { hasSubstitution, Template } from './template.js';

/** What is needed of a stylesheet's roots. */
export interface Tree {
  around(declaration: Declaration): {
    isRuleLike: boolean;
    /** Whether a browser gets the value of a custom property as it stands. */
    isFinal(declaration: Declaration, value: string): boolean;
  };
}

const interpolation = /[#@$]?\{.*?\}+|\$\(.*?\)/;

/** Whether `readSheet` could have a use for it, though it is no custom property. */
export const concernsVariables = (declaration: Declaration): boolean =>
  hasSubstitution(writtenValue(declaration)) || atRuleOf(declaration) === 'property';

export function readSheet(declarations: Declaration[], tree: Tree, { grammar, ignores }: Settings): Sheet {
  const sheet = new Sheet();
  const templates = new Map<string, Template>();
  let lastBlock: Container | undefined;
  let lastReach: Reach = 'some';

  function templateOf(text: string): Template {
    let template = templates.get(text);
    if (!template) templates.set(text, (template = new Template(text)));
    return template;
  }

  const localOf = ({ all }: Template, block: Container | undefined): readonly string[] =>
    block && all.length > 0 ? sheet.blocks.definedIn(block, all) : noNames;

  function define(declaration: Declaration, value: string): void {
    const { prop, parent } = declaration;
    const surroundings = tree.around(declaration);
    if (parent !== lastBlock) lastReach = parent ? reachOf(parent) : 'some';
    lastBlock = parent;
    const template = templateOf(value);
    const local = localOf(template, parent);
    const reach = surroundings.isRuleLike ? 'some' : lastReach;
    const isOpaque = !surroundings.isFinal(declaration, value);
    const definition = { property: prop, template, local, entry: undefined, origin: declaration, reach, isOpaque };
    append(sheet.definitions, prop, definition);
    if (template.all.length > 0) sheet.uses.push(definition);
  }

  function use(declaration: Declaration, value: string): void {
    const { prop, parent } = declaration;
    const atRule = atRuleOf(declaration);
    if (atRule === 'property' && prop.toLowerCase() === 'syntax') register(parent as AtRule, sheet);
    if (!hasSubstitution(value) || atRule === 'function') return;
    const found =
      ignores?.(prop, value) || (atRule && !takesProperties(atRule)) ? undefined : findEntry(prop, grammar, atRule);
    const entry = typeof found === 'string' || hasHackOrInterpolation(value) ? undefined : found;
    const template = templateOf(value);
    sheet.uses.push({ property: prop, template, local: localOf(template, parent), entry, origin: declaration });
  }

  for (const declaration of declarations) {
    const value = writtenValue(declaration);
    if (declaration.prop.startsWith('--')) define(declaration, value.trimEnd());
    else use(declaration, value);
  }
  for (const name of sheet.definitions.keys())
    if (name.includes('{') || name.includes('$')) sheet.namePatterns.push(patternOf(name));
  return sheet;
}

const patternOf = (name: string): RegExp =>
  new RegExp(
    `^${name
      .split(interpolation)
      .map((part) => part.replace(/[^\w-]/g, '.'))
      .join('.*')}$`,
  );

/** A browser registers nothing for a rule that lacks a descriptor. Its variable then has no type, as with `*`. */
function register(rule: AtRule, { syntaxes }: Sheet): void {
  const has = (name: string): boolean => rule.some((node) => node.type === 'decl' && node.prop.toLowerCase() === name);
  syntaxes.set(rule.params.trim(), (has('inherits') && has('initial-value') && syntaxOf(rule)) || '*');
}
