/** What one file says about variables: its definitions, its uses and its `@property` rules. */
import type { AtRule, Container, Declaration, Node, Rule } from 'postcss';
import { findEntry } from '../../../engine/match/find-entry.js';
import { HOLE, reasonToSkipText } from '../../../engine/match/foreign.js';
import type { Entry } from '../../../engine/match/grammar.js';
import { isGroupRule, takesProperties } from '../../../engine/model/at-rules.js';
import type { Subjects } from '../../finding.js';
import { atRuleOf } from '../../nodes/declarations.js';
import { writtenValue } from '../../nodes/written-text.js';
import { registrationsIn } from '../../registrations.js';
import type { Registration } from '../../registrations.js';
import { readReferences } from './references.js';
import type { ValueWithReferences } from './references.js';

/** A declaration whose value may refer to variables. */
export interface Use {
  node: Declaration;
  /** The file of the stylesheet that it was read from. */
  file: string | undefined;
  property: string;
  value: ValueWithReferences;
  /** The variables that it refers to and that its own rule defines. */
  local: string[];
  /** The grammar that it must match. A definition has none. */
  entry?: Entry | undefined;
}

/** Where a definition is sure to apply: on every element, on all but the root element, or only on some. */
export type Reach = 'root' | 'body' | 'some';

export interface Definition extends Use {
  reach: Reach;
  /** Whether a preprocessor or a template has yet to make its value. */
  isComputed: boolean;
  /** Whether another declaration of the same block wins over it. */
  isOverridden: boolean;
}

export const isDefinition = (use: Use): use is Definition => 'reach' in use;

/** Uses with the same key have the same possible values. */
export const keyOf = ({ value, local }: Use): string =>
  local.length > 0 ? `${value.text};${local.join()}` : value.text;

export interface FileVariables {
  file: string | undefined;
  definitions: Definition[];
  /** Every declaration with a substitution in it, definitions included, in source order. */
  uses: Use[];
  registrations: Map<string, Registration>;
  /** The names that get values which we cannot see. A hole in one stands for any text, as in `--#{$prefix}ink`. */
  setElsewhere: string[];
}

const interpolation = /[#@$]?\{.*?\}+|\$\(.*?\)|\$[\w-]+/g;

export function readFileVariables({ stylesheet, declarations, atRules }: Subjects): FileVariables {
  const { file } = stylesheet;
  const { grammar, ignores } = stylesheet.configuration.settings;
  const registrations = registrationsIn(atRules, stylesheet);
  const found: FileVariables = { file, definitions: [], uses: [], registrations, setElsewhere: [] };
  const values = new Map<string, ValueWithReferences>();
  const blocks = new Blocks();

  function useOf(node: Declaration, property: string, text: string): Use {
    const value = values.get(text) ?? readReferences(text);
    values.set(text, value);
    const local = value.all.map(({ name }) => name).filter((name) => blocks.defines(node.parent, name));
    return { node, file, property, value, local };
  }

  function define(node: Declaration, property: string, reach: Reach, isOverridden: boolean): void {
    const text = writtenValue(node).trimEnd();
    const isComputed = !stylesheet.around(node).isFinal(node, text);
    const definition = Object.assign(useOf(node, property, text), { reach, isComputed, isOverridden });
    found.definitions.push(definition);
    if (definition.value.all.length > 0) found.uses.push(definition);
    const pattern = property.replace(interpolation, HOLE);
    if (pattern.includes(HOLE)) found.setElsewhere.push(pattern);
  }

  function use(node: Declaration, text: string): void {
    const atRule = atRuleOf(node);
    const read = useOf(node, node.prop, text);
    if ((read.value.all.length === 0 && !read.value.hasOtherSubstitution) || atRule === 'function') return;
    const isChecked = !ignores?.(node.prop, text) && (!atRule || takesProperties(atRule)) && !reasonToSkipText(text);
    const entry = isChecked ? findEntry(node.prop, grammar, atRule) : undefined;
    found.uses.push(Object.assign(read, { entry: typeof entry === 'string' ? undefined : entry }));
  }

  for (const node of declarations) {
    if (node.prop.startsWith('--')) {
      const reach = stylesheet.around(node).host.isRuleLike ? 'some' : blocks.reachOf(node.parent);
      define(node, node.prop, reach, blocks.isOverridden(node));
    } else if (writtenValue(node).includes('(')) use(node, writtenValue(node));
  }
  // A variable that takes anything is judged by its values, of which the initial one is on every element.
  for (const [name, { syntax, initial }] of registrations)
    if (syntax.length === 0 && initial) define(initial, name, 'root', false);
  return found;
}

/** The root of the document or of a shadow tree, or every element. */
const everywhere = /^(?::(?:where|is)\()?\s*(?::root|html|body|:host|\*)\s*\)?$/i;

/** What each block defines, and which elements it is sure to reach. */
class Blocks {
  readonly #winners = new Map<Container | undefined, Map<string, Declaration>>();
  readonly #reaches = new Map<Container | undefined, Reach>();

  /** Whether the block defines the variable, or the rule does of which it is a conditional part. */
  defines(block: Container | undefined, name: string): boolean {
    if (this.#winnersOf(block).has(name)) return true;
    const isConditional = block?.type === 'atrule' && isGroupRule((block as AtRule).name.toLowerCase());
    return isConditional && block.parent?.type !== 'root' && this.defines(block.parent as Container, name);
  }

  isOverridden(declaration: Declaration): boolean {
    return this.#winnersOf(declaration.parent).get(declaration.prop) !== declaration;
  }

  /** Only a rule under no condition is sure to reach anything. A layer is no condition. */
  reachOf(block: Container | undefined): Reach {
    let reach = this.#reaches.get(block);
    if (reach) return reach;
    let outer = block?.parent as Node | undefined;
    while (outer?.type === 'atrule' && (outer as AtRule).name.toLowerCase() === 'layer') outer = outer.parent;
    const isPlain =
      block?.type === 'rule' && outer?.type === 'root' && /root|html|body|host|\*/i.test((block as Rule).selector);
    const selectors = isPlain ? (block as Rule).selectors.filter((selector) => everywhere.test(selector)) : [];
    reach = selectors.length === 0 ? 'some' : selectors.every((selector) => /body/i.test(selector)) ? 'body' : 'root';
    this.#reaches.set(block, reach);
    return reach;
  }

  #winnersOf(block: Container | undefined): Map<string, Declaration> {
    let winners = this.#winners.get(block);
    if (winners) return winners;
    this.#winners.set(block, (winners = new Map<string, Declaration>()));
    for (const node of block?.nodes ?? []) {
      const isCustom = node.type === 'decl' && node.prop.startsWith('--');
      if (isCustom && (node.important || !winners.get(node.prop)?.important)) winners.set(node.prop, node);
    }
    return winners;
  }
}
