/** The at-rules that do not cascade declaration by declaration: `@keyframes`, `@font-face`, `@import`, and any unknown one. */
import type { AtRule, ChildNode, Container, Declaration, Rule } from 'postcss';
import { outcomeOfPrelude } from '../../engine/at-rules/prelude.js';
import { defaultSettings } from '../../engine/canonical/settings.js';
import { standardGrammar } from '../../engine/match/grammar.js';
import { hasDescriptors } from '../../engine/model/at-rules.js';
import { isReservedWord } from '../../engine/model/reserved-words.js';
import { printTokens } from '../../engine/print/tokens.js';
import { prefixOf } from '../../engine/support/prefixes.js';
import { componentsOf } from '../../engine/syntax/parse.js';
import { descriptorOf } from '../../stylesheet/nodes/declarations.js';
import type { Selector } from '../selectors/list.js';
import { testsOfMedia } from './conditions.js';
import type { Context } from './contexts.js';
import type { Effects } from './effects.js';
import { readDeclaration, refuseDepth, ruleNameOf, startOf, strayTextBefore, textOf } from './parse.js';
import type { Unit } from './units.js';

type Identity = Pick<Unit, 'longhand' | 'meaning' | 'audience'>;

const tokensOf = (text: string): string => printTokens(text, { isSelector: true });

/** The name of `@keyframes` may be a string. */
function animationNameIn(prelude: string): string {
  const [name, extra] = componentsOf(prelude) ?? [];
  const isPlain =
    name &&
    !extra &&
    (name.kind === 'string' || (name.kind === 'ident' && !isReservedWord(name.name) && name.name !== 'none'));
  return isPlain ? JSON.stringify(name.text) : `?${tokensOf(prelude)}`;
}

function importedIn(prelude: string): string {
  const [first, ...rest] = componentsOf(prelude) ?? [];
  if (!first) return tokensOf(prelude);
  const address =
    first.kind === 'string' ? `url(${JSON.stringify(first.text)})` : printTokens(prelude.slice(0, first.end));
  const media =
    rest.find(({ name }, index) => name !== 'supports' && (index > 0 || name !== 'layer'))?.start ?? prelude.length;
  const tests = testsOfMedia(prelude.slice(media)).map(({ key }) => key);
  return [address, printTokens(prelude.slice(first.end, media)), ...tests.sort()].join();
}

export class WholeRules {
  constructor(
    private readonly effects: Effects,
    private readonly top: Context,
  ) {}

  /** Rules that could replace each other have the same `longhand`. Two that are to be compared have the same `meaning` too. */
  identityOf(rule: AtRule): Identity {
    const [name, prelude] = [ruleNameOf(rule), textOf(rule)];
    const audience = prefixOf(name) + (rule.nodes ? '{}' : ';');
    if (name.slice(prefixOf(name).length) === 'keyframes')
      return { longhand: `@keyframes ${animationNameIn(prelude)}`, meaning: '', audience };
    if (name === 'import') return { longhand: '@import', meaning: importedIn(prelude), audience };
    const isNamed = ['property', 'counter-style', 'font-palette-values', 'position-try', 'color-profile'].includes(
      name,
    );
    if (isNamed) return { longhand: `@${name} ${tokensOf(prelude)}`, meaning: '', audience };
    if (name !== 'font-face') return { longhand: `@${name}`, meaning: tokensOf(prelude), audience };
    const meaningOf = (descriptor: string): string => {
      const value = descriptorOf(rule, descriptor)?.value ?? '';
      return this.effects.of(`@font-face ${descriptor}`, value).settings[0]?.[1] ?? '';
    };
    const face = ['font-weight', 'font-style', 'unicode-range'].map(meaningOf).join();
    return {
      longhand: `@font-face ${meaningOf('font-family').toLowerCase()}`,
      meaning: face + tokensOf(prelude),
      audience,
    };
  }

  unitsIn(rule: AtRule): Unit[] {
    const units: Unit[] = [];
    this.#read(rule, [{ key: '', written: '' }], units, 0);
    return units;
  }

  #read(block: Container, selectors: Selector[], units: Unit[], depth: number): void {
    const name = block.type === 'atrule' ? ruleNameOf(block as AtRule) : '';
    let stray = '';
    let previous: ChildNode | undefined;
    for (const node of block.nodes ?? []) {
      refuseDepth(node, depth);
      stray = name.endsWith('keyframes') ? strayTextBefore(node, previous, stray) : '';
      previous = node;
      if (node.type === 'comment') continue;
      if (node.type === 'decl') this.#addDeclaration(node, name, selectors, units);
      else {
        const head = node.type === 'atrule' ? `@${node.name} ${textOf(node)}` : textOf(node);
        const offsets =
          node.type === 'rule' && name.endsWith('keyframes') && stray === '' ? this.#offsetsOf(node) : undefined;
        const inner = offsets ?? [
          { key: `${selectors.map(({ key }) => key).join()}{${tokensOf(stray + head)}`, written: head },
        ];
        if (node.type === 'atrule' && !node.nodes)
          this.#add(node, inner, units, { longhand: '@', meaning: '', audience: '' });
        this.#read(node, inner, units, depth + 1);
        stray = '';
      }
    }
  }

  /** Keyframes at one offset are merged only if they have the same easing. */
  #offsetsOf(keyframe: Rule): Selector[] | undefined {
    const outcome = outcomeOfPrelude('', textOf(keyframe), defaultSettings);
    if (outcome.status !== 'valid') return undefined;
    const ownDeclarations = keyframe.nodes.flatMap((node) => (node.type === 'decl' ? readDeclaration(node) : []));
    const easing = ownDeclarations
      .flatMap(({ property, value }) =>
        property.includes('animation') ? this.effects.of(property, value).settings : [],
      )
      .filter(([longhand]) => longhand === 'animation-timing-function' || longhand === 'animation-composition');
    return outcome.value
      .split(/,\s*/)
      .map((id) => ({ key: `${id} ${[...new Set(easing.map(String))].join()}`, written: id, id }));
  }

  #addDeclaration(node: Declaration, rule: string, selectors: Selector[], units: Unit[]): void {
    const { property, value, isImportant } = readDeclaration(node);
    const descriptor = `@${rule} ${property}`;
    const isDescriptor =
      hasDescriptors(rule) ||
      rule === 'function' ||
      (rule !== 'page' && standardGrammar.find(descriptor) !== undefined);
    const effect = this.effects.ofDeclaration(
      node,
      isDescriptor || (rule === 'page' && !standardGrammar.find(property)) ? descriptor : property,
      value,
    );
    // Here `!important` mostly makes a browser ignore the declaration, so it overrides nothing.
    const audience = effect.audience + (isImportant ? '!' : '');
    const isInKeyframe = selectors[0]?.id !== undefined && !isImportant;
    const settings =
      effect.settings.length > 0 || isInKeyframe || isDescriptor
        ? effect.settings
        : [[property, printTokens(value)] as const];
    for (const [longhand, meaning] of settings)
      this.#add(node, selectors, units, { longhand, meaning, audience }, isInKeyframe ? effect : undefined);
  }

  #add(node: Unit['node'], selectors: Selector[], units: Unit[], identity: Identity, effect?: Unit['effect']): void {
    const order = startOf(node);
    for (const selector of selectors)
      units.push({ node, context: this.top, selector, ...identity, isImportant: false, effect, order });
  }
}
