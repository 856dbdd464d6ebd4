/** Walks a stylesheet's rules, and gives its units and the order of its layers. */
import type { AtRule, ChildNode, Container, Declaration, Root } from 'postcss';
import { entryOf } from '../../engine/model/groups.js';
import { printTokens } from '../../engine/print/tokens.js';
import { SelectorList } from '../selectors/list.js';
import type { Selector } from '../selectors/list.js';
import { testsOfRule } from './conditions.js';
import type { Test } from './conditions.js';
import { Contexts, layerNamesIn } from './contexts.js';
import type { Context } from './contexts.js';
import type { Effects } from './effects.js';
import { obstacleBefore } from './imports.js';
import { LayerOrder } from './layers.js';
import { readDeclaration, refuseDepth, ruleNameOf, startOf, strayTextBefore, textOf } from './parse.js';
import type { Unit } from './units.js';
import { WholeRules } from './whole-rules.js';

export interface Read {
  units: Unit[];
  layers: LayerOrder;
}

/** Where the walk is. */
interface Place {
  context: Context;
  /** Those of the nearest style rule, if no `@scope` is nearer. */
  list: SelectorList | undefined;
  depth: number;
}

/** One reader reads both stylesheets, so that what they share is worked out once. */
export class StylesheetReader {
  readonly contexts = new Contexts();
  readonly #effects: Effects;
  readonly #wholeRules: WholeRules;
  readonly #lists = new Map<string, SelectorList>();
  readonly #tests = new Map<string, Test[] | undefined>();
  #read: Read = { units: [], layers: new LayerOrder() };

  constructor(effects: Effects) {
    this.#effects = effects;
    this.#wholeRules = new WholeRules(this.#effects, this.contexts.top);
  }

  read(root: Root): Read {
    this.#read = { units: [], layers: new LayerOrder() };
    this.#readBlock(root, { context: this.contexts.top, list: undefined, depth: 0 });
    return this.#read;
  }

  #readBlock({ nodes = [] }: Container, place: Place): void {
    const depth = place.depth + 1;
    let stray = '';
    let previous: ChildNode | undefined;
    for (const node of nodes) {
      refuseDepth(node, depth);
      if (!place.list) stray = strayTextBefore(node, previous, stray);
      previous = node;
      if (node.type === 'decl') this.#addDeclaration(node, place);
      if (node.type === 'decl' || node.type === 'comment') continue;
      if (node.type === 'rule')
        this.#readBlock(node, { ...place, list: this.#listOf(stray + textOf(node), place), depth });
      else if (stray === '') this.#readAtRule(node, { ...place, depth });
      else this.#addWholeRule(node, place, printTokens(stray));
      // A statement has no block to end the stray text.
      if (node.type === 'rule' || node.nodes) stray = '';
    }
  }

  #listOf(text: string, { list: parent, context }: Place): SelectorList {
    if (parent || context.scope !== '') return new SelectorList(text, parent ?? 'scope', this.contexts.shorten);
    return entryOf(this.#lists, text, () => new SelectorList(text, undefined, this.contexts.shorten));
  }

  #readAtRule(rule: AtRule, place: Place): void {
    const [name, prelude] = [ruleNameOf(rule), textOf(rule)];
    const { context, list } = place;
    const readWithin = (part: Partial<Context>, innerList: SelectorList | undefined): void =>
      this.#readBlock(rule, { ...place, context: this.contexts.within(context, part), list: innerList });
    // The text has been decoded, so its encoding is no part of its meaning.
    if (name === 'charset' && !rule.nodes) return;

    const layers = name === 'layer' ? layerNamesIn(prelude) : undefined;
    if (layers && rule.nodes && layers.length <= 1)
      return readWithin({ layer: this.#read.layers.declare(layers[0], context, rule) }, list);
    if (layers?.length && !rule.nodes && !list)
      return void layers.map((parts) => this.#read.layers.declare(parts, context, rule));
    if (name === 'scope' && rule.nodes) {
      const scope = `@scope ${list?.selectors.map(({ key }) => key).join() ?? ''}{${printTokens(prelude, { isSelector: true })}`;
      return readWithin({ scope }, undefined);
    }
    const key = `${name} ${prelude}`;
    if (!this.#tests.has(key)) this.#tests.set(key, testsOfRule(name, prelude));
    const tests = this.#tests.get(key);
    if (tests && rule.nodes) return readWithin({ tests }, list);
    if (name === 'import') this.#read.layers.noteImport(rule);
    this.#addWholeRule(rule, place, name === 'import' || name === 'namespace' ? obstacleBefore(rule) : '');
  }

  /** `surroundings` is whatever else decides if browsers take the rule. */
  #addWholeRule(node: AtRule, { context, list }: Place, surroundings: string): void {
    const key = `@${surroundings}{${list?.selectors.map((selector) => selector.key).join() ?? ''}`;
    this.#read.units.push({
      node,
      context,
      selector: { key, written: '' },
      ...this.#wholeRules.identityOf(node),
      isImportant: false,
      effect: undefined,
      order: startOf(node),
      inner: this.#wholeRules.unitsIn(node),
    });
  }

  #addDeclaration(node: Declaration, { context, list }: Place): void {
    const { property, value, isImportant } = readDeclaration(node);
    const effect = this.#effects.ofDeclaration(node, property, value);
    const order = startOf(node);
    for (const selector of list?.selectors ?? outsideRules) {
      for (const [longhand, own] of effect.settings) {
        // This keyword goes back to what other rules say, so it counts which declarations share its rule.
        const meaning =
          own === 'revert-rule' ? `${own} ${this.contexts.shorten(printTokens(String(node.parent)))}` : own;
        const { audience } = effect;
        const sure = own === meaning ? effect : undefined;
        this.#read.units.push({
          node,
          context,
          selector,
          longhand,
          meaning,
          audience,
          isImportant,
          effect: sure,
          order,
        });
      }
    }
  }
}

/** Directly in `@scope`, a declaration is for the scope's root. Elsewhere it is stray. */
const outsideRules: Selector[] = [{ key: '', written: '' }];
