/** Turns style objects into trees of CSS, which are then checked as any stylesheet is. */
import type { Node, ObjectExpression, ObjectProperty } from '@babel/types';
import type { Container, Input, Root, Node as CssNode, Source as CssSource } from 'postcss';
import { HOLE } from '../../engine/match/foreign.js';
import { standardGrammar } from '../../engine/match/grammar.js';
import { entryOf } from '../../engine/model/groups.js';
import type { Range } from '../../engine/syntax/component-values.js';
import { loadPostcss } from '../../platform/parsers.js';
import type { Source } from '../file/source.js';
import { keyOf, withoutCasts } from '../script/names.js';
import type { Names } from '../script/names.js';
import { rangeOfNode } from '../script/parse.js';
import { declarationOf, propertyOf } from './declarations.js';
import type { Written } from './declarations.js';
import { branchesOf, numberOf, sourcesOf, stringOf } from './expressions.js';
import type { Habits } from './habits.js';
import { inAuthorsSpelling } from './spelling.js';
import type { Literal, Origin } from './spelling.js';

/** The name of a declaration, before its value is read. */
export type Key = Pick<Origin, 'key' | 'writtenName' | 'needsHyphens' | 'isShorthand' | 'hasSibling'>;

/** The objects of one file that are read with one library's habits. They make one root, with a rule for each. */
export class ObjectTree {
  readonly root: Root;
  readonly #origins = new Map<CssNode, Origin>();
  readonly #rulesByElement = new Map<string, Container>();
  /** The quote of the attribute that is being read. */
  outerQuote: string | undefined;

  /** `seen` has the objects that were read already, which keeps one that is named twice from being reported twice. */
  constructor(
    private readonly source: Source,
    private readonly habits: Habits,
    private readonly names: Names,
    private readonly seen: Set<Node>,
    private readonly input: Input,
  ) {
    this.root = loadPostcss().root({ source: this.#placeOf({ start: 0, end: source.text.length }) });
    const { setsOneByOne, refusesImportant, addsPrefixes } = habits;
    source.pieces.push({
      root: this.root,
      host: {
        isRuleLike: true,
        reserved: '',
        isObject: true,
        isReadOnly: true,
        setsOneByOne,
        refusesImportant,
        addsPrefixes,
      },
      dialect: 'css',
      directives: [],
      present: (diagnostic, finding) => {
        const origin = this.#origins.get(finding.node);
        return origin ? inAuthorsSpelling(diagnostic, finding, origin, source.text) : diagnostic;
      },
    });
  }

  /** The objects that an expression may come to, through branches, arrays, functions and the file's constants. */
  *objectsIn(node: Node): Generator<ObjectExpression> {
    for (const branch of branchesOf(node)) {
      if (this.seen.has(branch)) continue;
      this.seen.add(branch);
      if (branch.type === 'ObjectExpression') yield branch;
      for (const each of sourcesOf(branch, this.names)) if (each) yield* this.objectsIn(each);
    }
  }

  /** The rule for all that is set on one element, where each declaration may be the fallback of another. */
  ruleOf(element: string): Container {
    return entryOf(this.#rulesByElement, element, () => this.newRule());
  }

  newRule(parent: Container = this.root): Container {
    const rule = loadPostcss().rule({ selector: '&' });
    parent.push(rule);
    return rule;
  }

  /** Adds the declarations and nested rules of a style to a block. */
  addStyle(node: Node, block: Container): void {
    const { compiledKey } = this.habits;
    for (const { properties } of this.objectsIn(node)) {
      if (compiledKey && properties.some((each) => 'key' in each && keyOf(each.key, each.computed) === compiledKey))
        continue;
      for (const property of properties) {
        if (property.type === 'ObjectProperty') this.#addProperty(property, properties, block);
        if (property.type === 'SpreadElement') this.addStyle(property.argument, block);
      }
    }
  }

  /** Adds a rule for each value of an object. */
  addNamed(node: Node): void {
    for (const { properties } of this.objectsIn(node))
      for (const property of properties)
        if (property.type === 'ObjectProperty') this.addStyle(property.value, this.newRule());
  }

  addKeyframes(node: Node): void {
    const rule = loadPostcss().atRule({ name: 'keyframes', params: HOLE, nodes: [] });
    this.root.push(rule);
    this.addStyle(node, rule);
  }

  keyAt(node: Node, writtenName: string, needsHyphens = false): Key {
    return { key: this.#literalOf(withoutCasts(node), writtenName), writtenName, needsHyphens };
  }

  /** Adds a declaration for each value that a property may get. */
  addValues(key: Key, node: Node, block: Container): void {
    const { hasArrays, hasConditionalValues } = this.habits;
    for (const branch of branchesOf(node)) {
      if (branch.type === 'ArrayExpression' && hasArrays) {
        for (const element of branch.elements) if (element) this.addValues(key, element, block);
      } else if (branch.type === 'ObjectExpression' && hasConditionalValues) {
        for (const property of branch.properties)
          if (property.type === 'ObjectProperty')
            this.addValues(key, property.value, this.#nestedBlock(property, block));
      } else if (
        branch.type !== 'NullLiteral' &&
        branch.type !== 'BooleanLiteral' &&
        keyOf(branch, false) !== 'undefined'
      ) {
        // A constant may serve other code too, so its report stands at its name, and has no repair.
        const constant = branch.type === 'Identifier' ? this.names.valueOf(branch) : undefined;
        const node = constant ? withoutCasts(constant) : branch;
        const string = stringOf(node);
        const literal = constant
          ? { ...this.#literalOf(branch, undefined), constant: rangeOfNode(node) }
          : this.#literalOf(branch, string);
        this.addDeclaration(key, string ?? numberOf(node), literal, block);
      }
    }
  }

  addDeclaration(key: Key, written: Written, literal: Literal, block: Container): void {
    const { habits, outerQuote } = this;
    const property = key.needsHyphens ? key.writtenName : propertyOf(key.writtenName, habits);
    // In an attribute, a character reference is decoded, and a template's tag is filled in, before a script sees it.
    const isFinal = outerQuote === undefined || !/&#?\w+;|<[%?]|\{[{%]/.test(String(written));
    const made = declarationOf(property, isFinal ? written : undefined, key.writtenName.includes('-'), habits);
    if (!made) return;
    const { prop, value, tail = '', addedUnit } = made;
    const declaration = loadPostcss().decl({
      prop,
      value,
      important: tail !== '',
      raws: { between: ': ', important: tail },
      source: this.#placeOf({ start: key.key.start, end: literal.end }),
    });
    block.push(declaration);
    const space = typeof written === 'string' ? written.length - written.trimStart().length : 0;
    const textStart = literal.textStart === undefined ? undefined : literal.textStart + space;
    this.#origins.set(declaration, { ...key, value: { ...literal, textStart }, addedUnit, outerQuote });
  }

  #addProperty(property: ObjectProperty, siblings: ObjectExpression['properties'], block: Container): void {
    const { nests, hasConditionalValues, ownKeys, conditionKeys } = this.habits;
    const name = keyOf(property.key, property.computed);
    const branches = branchesOf(property.value).map((branch) => withoutCasts(this.names.valueOf(branch) ?? branch));
    const isKnown = name !== undefined && standardGrammar.find(propertyOf(name, this.habits)) !== undefined;
    const holdsRules = branches.some((branch) =>
      (branch.type === 'ArrayExpression' ? branch.elements : [branch]).some(
        (each) => each?.type === 'ObjectExpression',
      ),
    );
    const isRule = name === undefined || !/^[\w-]+$/.test(name) || (holdsRules && !(isKnown && hasConditionalValues));

    if (nests && name === 'variants' && branches[0]?.type === 'ArrayExpression')
      this.#addVariants(property.value, block);
    else if (conditionKeys?.test(name ?? '')) {
      for (const { properties } of this.objectsIn(property.value))
        for (const inner of properties) if (inner.type === 'ObjectProperty') this.#addNested(inner, block, name);
    } else if (isRule) {
      if (nests) this.#addNested(property, block);
    } else if (!ownKeys?.test(name)) {
      const hasSibling = (other: string): boolean =>
        siblings.some((each) => 'key' in each && keyOf(each.key, each.computed) === other);
      const key = this.keyAt(property.key, name, this.habits.needsHyphens);
      this.addValues({ ...key, isShorthand: property.shorthand, hasSibling }, property.value, block);
    }
  }

  #addNested(property: ObjectProperty, parent: Container, atRule?: string): void {
    const value = withoutCasts(property.value);
    // A string under a key makes a statement, as in `'@import': 'url(a.css)'`, and no block.
    if (stringOf(value) !== undefined) return;
    const block = this.#nestedBlock(property, parent, atRule);
    this.addStyle(value, block);
    // What is computed or spread may bring any descriptor, so an at-rule is not said to lack one.
    const isWhole =
      value.type === 'ObjectExpression' && value.properties.every(({ type }) => type === 'ObjectProperty');
    if (block.type === 'atrule' && !isWhole) block.push(loadPostcss().decl({ prop: HOLE, value: HOLE }));
  }

  /** MUI has `variants: [{ props, style }]`. */
  #addVariants(node: Node, block: Container): void {
    for (const { properties } of this.objectsIn(node))
      for (const property of properties)
        if (property.type === 'ObjectProperty' && keyOf(property.key, property.computed) === 'style')
          this.addStyle(property.value, this.newRule(block));
  }

  /** The rule or at-rule that a key stands for. Under `atRule`, the key is only its prelude. */
  #nestedBlock({ key, computed }: ObjectProperty, parent: Container, atRule?: string): Container {
    const written = keyOf(key, computed) ?? stringOf(key);
    const [, name = atRule?.slice(1), space = '', text = written ?? HOLE] =
      (!atRule && /^@([\w-]+)(\s*)([^]*)$/.exec(written ?? '')) || [];
    const source = this.#placeOf(rangeOfNode(key));
    const postcss = loadPostcss();
    const block = name
      ? postcss.atRule({ name, params: text.trimEnd(), nodes: [], source })
      : postcss.rule({ selector: text, source });
    parent.push(block);
    const literal = this.#literalOf(withoutCasts(key), written);
    const before = name && !atRule ? `@${name}${space}`.length : 0;
    const value = {
      ...literal,
      textStart: literal.quote && literal.textStart !== undefined ? literal.textStart + before : undefined,
    };
    const whole = atRule ? { ...literal, textStart: undefined } : literal;
    this.#origins.set(block, {
      key: whole,
      writtenName: written ?? '',
      needsHyphens: true,
      value,
      outerQuote: this.outerQuote,
    });
    return block;
  }

  #literalOf(node: Node, text: string | undefined): Literal {
    const range = rangeOfNode(node);
    const quote = /["'`]/.exec(this.source.text.charAt(range.start))?.[0];
    const textStart = range.start + (quote ? 1 : 0);
    const isVerbatim = text !== undefined && this.source.text.slice(textStart, range.end - (quote ? 1 : 0)) === text;
    return { ...range, quote, textStart: isVerbatim ? textStart : undefined };
  }

  #placeOf({ start, end }: Range): CssSource {
    return { input: this.input, start: this.source.lines.positionAt(start), end: this.source.lines.positionAt(end) };
  }
}
