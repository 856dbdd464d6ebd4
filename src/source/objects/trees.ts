/** Turns style objects into trees of CSS, which are then checked as any stylesheet is. */
import type { Node, ObjectExpression, ObjectProperty } from '@babel/types';
import type { Container, Input, Root, Node as CssNode, Source as CssSource } from 'postcss';
import { unknownProperty } from '../../engine/diagnose/unknown-property.js';
import { vocabularyOf } from '../../engine/diagnose/words/vocabulary.js';
import { HOLE } from '../../engine/match/foreign.js';
import { standardGrammar, takes } from '../../engine/match/grammar.js';
import type { Range } from '../../engine/syntax/component-values.js';
import { loadPostcss } from '../../platform/parsers.js';
import type { Source } from '../file/source.js';
import { keyOf, withoutCasts } from '../script/names.js';
import type { Names } from '../script/names.js';
import { rangeOfNode } from '../script/parse.js';
import type { Habits } from './habits.js';
import { inAuthorsSpelling, propertyOf } from './spelling.js';
import type { Literal, Origin } from './spelling.js';

/** The name of a declaration, before its value is read. */
export type Key = Pick<Origin, 'key' | 'writtenName' | 'isHyphenated'>;

/** The expressions that a value may come to: both sides of a conditional, and what follows `&&`. */
export function branchesOf(node: Node): Node[] {
  const branches: Node[] = [];
  const pending = [node];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const bare = withoutCasts(next);
    if (bare.type === 'ConditionalExpression') pending.push(bare.alternate, bare.consequent);
    else if (bare.type === 'LogicalExpression')
      pending.push(bare.right, ...(bare.operator === '&&' ? [] : [bare.left]));
    else branches.push(bare);
  }
  return branches;
}

/** The text of a string, or of a template with no interpolation. */
export const stringOf = (node: Node): string | undefined =>
  node.type === 'StringLiteral'
    ? node.value
    : node.type === 'TemplateLiteral' && node.expressions.length === 0
      ? (node.quasis[0]?.value.cooked ?? undefined)
      : undefined;

function numberOf(node: Node): number | undefined {
  const magnitude = node.type === 'UnaryExpression' && node.operator === '-' ? node.argument : node;
  return magnitude.type === 'NumericLiteral' ? (magnitude === node ? 1 : -1) * magnitude.value : undefined;
}

/** What a function returns, short of the functions inside it. */
function resultsOf(node: Node | null | undefined): Node[] {
  if (node?.type === 'ReturnStatement') return node.argument ? [node.argument] : [];
  if (node?.type === 'IfStatement') return [node.consequent, node.alternate].flatMap(resultsOf);
  const inner =
    node?.type === 'BlockStatement'
      ? node.body
      : node?.type === 'SwitchStatement'
        ? node.cases.flatMap(({ consequent }) => consequent)
        : [];
  return inner.flatMap(resultsOf);
}

/** The types for which a theme may have words of its own. */
const themedTypes = [
  'color',
  'length',
  'length-percentage',
  'percentage',
  'number',
  'integer',
  'time',
  'angle',
  'custom-ident',
];

function takesOnlyKeywords(property: string): boolean {
  const entry = standardGrammar.find(property);
  return entry !== undefined && !themedTypes.some((type) => vocabularyOf(entry, standardGrammar).keys.has(`<${type}>`));
}

/** The at-rules under which vanilla-extract has an object of conditions. */
const conditionKeys = /^@(?:media|supports|container|layer|scope)$/;

/** The objects of one file that are read with one library's habits. They make one root, with a rule for each. */
export class ObjectTree {
  readonly root: Root;
  readonly #origins = new Map<CssNode, Origin>();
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
      const body = 'params' in branch && 'body' in branch ? (branch.body as Node) : undefined;
      const inner =
        branch.type === 'ArrayExpression'
          ? branch.elements
          : branch.type === 'SpreadElement'
            ? [branch.argument]
            : body
              ? body.type === 'BlockStatement'
                ? resultsOf(body)
                : [body]
              : [this.names.valueOf(branch)];
      for (const each of inner) if (each) yield* this.objectsIn(each);
    }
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
        if (property.type === 'ObjectProperty') this.#addProperty(property, block);
        if (property.type !== 'SpreadElement') continue;
        this.addStyle(property.argument, block);
        // What is spread may bring any descriptor, so an at-rule is not said to lack one.
        if (block.type === 'atrule') block.push(loadPostcss().decl({ prop: HOLE, value: HOLE }));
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

  keyAt(node: Node, writtenName: string, isHyphenated = writtenName.includes('-')): Key {
    return { key: this.#literalOf(withoutCasts(node), writtenName), writtenName, isHyphenated };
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
        const string = stringOf(branch);
        this.addDeclaration(key, string ?? numberOf(branch), this.#literalOf(branch, string), block);
      }
    }
  }

  /** A value that is computed, or is not ours to judge under these habits, becomes a hole. */
  addDeclaration(key: Key, written: string | number | undefined, literal: Literal, block: Container): void {
    const { habits } = this;
    const prop = key.isHyphenated ? key.writtenName : propertyOf(key.writtenName, habits);
    const isKnown = standardGrammar.find(prop) !== undefined;
    const isEmpty = typeof written === 'string' && written.trim() === '';
    // An empty string switches a property off. In a rule's `content`, it is the mistake for `'""'`.
    if (isEmpty && !(habits.nests && prop === 'content')) return;
    const isChecked = habits.checks === 'all' || (habits.checks === 'strings' ? isKnown : takesOnlyKeywords(prop));
    const isJudged = isChecked && !prop.startsWith('--') && (typeof written === 'string' || habits.checks === 'all');
    const origin: Origin = { ...key, value: literal, outerQuote: this.outerQuote };
    const { value, important = '' } =
      !isJudged || written === undefined
        ? { value: HOLE }
        : typeof written === 'string'
          ? this.#readString(written, origin)
          : this.#readNumber(prop, written, origin);

    const isNameJudged = isKnown || (isChecked && this.#mayBeProperty(prop, key.writtenName, written));
    const declaration = loadPostcss().decl({
      prop: isNameJudged ? prop : HOLE,
      value,
      important: important !== '',
      raws: { between: ': ', important },
      source: this.#placeOf({ start: key.key.start, end: literal.end }),
    });
    block.push(declaration);
    this.#origins.set(declaration, origin);
  }

  /** Whether an unknown name is meant as a property. With a computed value, `span` may be a nested rule. */
  #mayBeProperty(prop: string, writtenName: string, written: string | number | undefined): boolean {
    if (this.habits.nests && written === undefined && !/[a-z][A-Z]/.test(writtenName)) return false;
    if (!this.habits.mayBeForeign || prop.startsWith('-')) return true;
    return prop.length > 3 && unknownProperty(prop, undefined, standardGrammar, () => true).suggestion !== undefined;
  }

  #readString(written: string, { value: literal }: Origin): { value: string; important?: string } {
    const text = (this.habits.setsOneByOne ? written : written.replace(/;\s*$/, '')).trim();
    // Pasted into a rule, the string may hold more declarations.
    if (!this.habits.setsOneByOne && /;\s*[\w-]+\s*:/.test(text)) return { value: HOLE };
    if (literal.textStart !== undefined) literal.textStart += written.indexOf(text);
    const important = /\s*!\s*important$/i.exec(text)?.[0] ?? '';
    return { value: text.slice(0, text.length - important.length), important };
  }

  #readNumber(prop: string, number: number, origin: Origin): { value: string; important?: string } {
    const unit = number === 0 ? '' : this.habits.unitOf(prop);
    // The libraries know their bare properties by one spelling only, and differ on which.
    if (!Number.isFinite(number) || (origin.isHyphenated && unit !== '')) return { value: HOLE };
    // Where no length will do, what the number lacks says more than the unit that it gets.
    const isDiagnosedBare = standardGrammar.find(prop) && !takes(prop, `1${unit}`) && !takes(prop, String(number));
    origin.addedUnit = unit;
    return { value: String(number) + (isDiagnosedBare ? '' : unit) };
  }

  #addProperty(property: ObjectProperty, block: Container): void {
    const { nests, hasConditionalValues, ownKeys } = this.habits;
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
    else if (nests && conditionKeys.test(name ?? '')) {
      for (const { properties } of this.objectsIn(property.value))
        for (const inner of properties)
          if (inner.type === 'ObjectProperty') this.addStyle(inner.value, this.#nestedBlock(inner, block, name));
    } else if (isRule) {
      if (nests) this.addStyle(property.value, this.#nestedBlock(property, block));
    } else if (!ownKeys?.test(name)) this.addValues(this.keyAt(property.key, name), property.value, block);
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
      isHyphenated: true,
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
