/** Gathers the definitions and uses of variables from a tree. */
import type { AtRule, Container, Declaration } from 'postcss';
import type { Settings } from '../../engine/canonical/settings.js';
import { findEntry } from '../../engine/match/find-entry.js';
import { hasHackOrInterpolation } from '../../engine/match/foreign.js';
import { takesProperties } from '../../engine/model/at-rules.js';
import { atRuleOf, writtenValue } from '../nodes/declarations.js';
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

const none: readonly string[] = [];
const interpolation = /[#@$]?\{.*?\}+|\$\(.*?\)/;

/** Whether `readSheet` could have a use for it. */
export const concernsVariables = (declaration: Declaration): boolean =>
  declaration.prop.startsWith('--') ||
  hasSubstitution(writtenValue(declaration)) ||
  atRuleOf(declaration) === 'property';

export function readSheet(declarations: Declaration[], tree: Tree, { grammar, ignores }: Settings): Sheet {
  const sheet = new Sheet();
  const templates = new Map<string, Template>();
  let [lastBlock, lastReach]: [Container | undefined, Reach] = [undefined, 'some'];

  function templateOf(text: string): Template {
    let template = templates.get(text);
    if (!template) templates.set(text, (template = new Template(text)));
    return template;
  }

  function localOf({ all }: Template, block: Container | undefined): readonly string[] {
    if (!block || all.length === 0) return none;
    const local = all.filter(({ name }) => sheet.blocks.defines(block, name));
    return local.length === 0 ? none : local.map(({ name }) => name);
  }

  function define(declaration: Declaration, value: string): void {
    const { prop, parent } = declaration;
    const surroundings = tree.around(declaration);
    if (parent !== lastBlock) [lastBlock, lastReach] = [parent, parent ? reachOf(parent) : 'some'];
    const template = templateOf(value);
    const local = localOf(template, parent);
    const reach = surroundings.isRuleLike ? 'some' : lastReach;
    const isOpaque = !surroundings.isFinal(declaration, value);
    const definition = { property: prop, template, local, entry: undefined, origin: declaration, reach, isOpaque };
    append(sheet.definitions, prop, definition);
    if (template.all.length > 0) sheet.uses.push(definition);
    if (prop.includes('{') || prop.includes('$')) sheet.namePatterns.push(patternOf(prop));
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
