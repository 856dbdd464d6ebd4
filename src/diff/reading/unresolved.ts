/** The meaning of a value that waits for a `var()`, or that no grammar explains. It is its tokens, but for what is sure. */
import { childTerms } from '../../../grammar/terms/terms.js';
import type { Term } from '../../../grammar/terms/terms.js';
import { defaultSettings as settings } from '../../engine/canonical/settings.js';
import { judge } from '../../engine/judge.js';
import { standardGrammar } from '../../engine/match/grammar.js';
import type { Entry } from '../../engine/match/grammar.js';
import { holdsSubstitution, isSubstitution } from '../../engine/match/substitution.js';
import { meaningOf } from '../../engine/meaning.js';
import { mathFunctions } from '../../engine/model/math-functions.js';
import { clamp } from '../../engine/model/srgb.js';
import { standardUnits } from '../../engine/model/units.js';
import { printTokens, storedNumber } from '../../engine/print/tokens.js';
import type { ComponentValue } from '../../engine/syntax/component-values.js';
import { componentsOf } from '../../engine/syntax/parse.js';

const colorFunction = /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color|color-mix|light-dark)$/;

/** A function of these kinds means the same wherever it stands, so it can be read as the value of any property that takes it. */
const propertyTaking = (name: string): string | undefined =>
  /^(?:translate|scale|rotate|skew)/.test(name)
    ? 'transform'
    : /^(?:repeating-)?\w+-gradient$/.test(name)
      ? 'background-image'
      : undefined;

/** A stand-in has this number, by which it is told from what an author wrote. */
const MARK = '7919';

const lengthOrNoQuantity = /^(?:length|percentage|length-percentage|string|url.*|hex-color|.*ident.*)$/;

const onlyLengths = new Map<Entry, boolean>();

/** Whether every quantity that a property takes outside of functions is a length or a percentage. */
function takesOnlyLengths(entry: Entry): boolean {
  const seen = new Set<Term>([entry.term]);
  if (!onlyLengths.has(entry)) {
    for (const term of seen) {
      const inner =
        term.kind === 'reference'
          ? [standardGrammar.get(term.name).term]
          : term.kind === 'function'
            ? []
            : childTerms(term);
      for (const each of inner) seen.add(each);
    }
    const isOther = (term: Term): boolean => term.kind === 'primitive' && !lengthOrNoQuantity.test(term.name);
    onlyLengths.set(entry, ![...seen].some(isOther));
  }
  return onlyLengths.get(entry) === true;
}

/** Whether a colour is written in whole bytes, so that it is the same as its hex form even when it is mixed. */
function isInBytes({ kind, name, children }: ComponentValue): boolean {
  const isByte = (channel: ComponentValue, index: number): boolean => {
    const amount = channel.number * (index === 3 ? 255 : 1);
    return channel.kind === 'numeric' && channel.name === '' && amount === clamp(Math.round(amount), 0, 255);
  };
  return (
    kind === 'hash' || (name.startsWith('rgb') && children.filter(({ kind }) => kind !== 'delimiter').every(isByte))
  );
}

/**
 * `entry` is that of the property, if the value has a substitution and the property is known. Without `roundsColors`,
 * a colour is compared by its meaning only if nothing of it is lost in eight bits.
 */
export function unresolvedMeaningOf(value: string, entry: Entry | undefined, roundsColors = true): string {
  const components = componentsOf(value) ?? [];
  const hasOnlyLengths = entry !== undefined && takesOnlyLengths(entry);
  const withStandIns =
    entry && !value.includes(MARK) ? meaningWithStandIns(value, components, entry, hasOnlyLengths) : undefined;
  // A colour that another is made from is not rounded to eight bits, and in `element()` a hash is an ID.
  const readsColors = !/(?:color-mix|element)\(|\(\s*from\s/i.test(value);
  const outermost = new Set(components.map(({ start }) => start));

  function known(component: ComponentValue): string | undefined {
    const { kind, name, number, start, end } = component;
    if (kind === 'numeric' && number === 0 && hasOnlyLengths && outermost.has(start))
      return name === '' || standardUnits.get(name) === 'length' ? storedNumber(0) : undefined;
    const isColor = kind === 'hash' || (kind === 'function' && /^(?:rgb|hsl)a?$/.test(name));
    const property = isColor
      ? readsColors && (roundsColors || isInBytes(component)) && 'color'
      : kind === 'function' && entry && propertyTaking(name);
    if (!property || (isColor && holdsSubstitution(component))) return undefined;
    const text = value.slice(start, end);
    return text.includes(MARK)
      ? undefined
      : meaningWithStandIns(text, componentsOf(text) ?? [], standardGrammar.get(property), true);
  }
  return withStandIns ?? printTokens(value, { known });
}

/**
 * Whatever `rgb(var(--a))` comes to, it is one colour, and `calc(var(--a))` is one quantity. Where every substitution is
 * in such a function, the value is read with a stand-in for each, and only the functions are compared as tokens.
 */
function meaningWithStandIns(
  value: string,
  components: ComponentValue[],
  entry: Entry,
  hasOnlyLengths: boolean,
): string | undefined {
  const functions: string[] = [];
  let text = '';
  let done = 0;

  function replaceIn(list: ComponentValue[]): boolean {
    return list.filter(holdsSubstitution).every((component) => {
      const { name, start, end, children } = component;
      const isMath = mathFunctions.has(name);
      if (isSubstitution(component) || (isMath && !hasOnlyLengths)) return false;
      if (!isMath && !colorFunction.test(name)) return replaceIn(children);
      const tokens = printTokens(value.slice(start, end));
      const number = String(functions.includes(tokens) ? functions.indexOf(tokens) + 1 : functions.push(tokens));
      text +=
        value.slice(done, start) +
        (isMath ? `calc(${MARK}cqb + ${number}em)` : `light-dark(lab(1 ${MARK} ${number}), red)`);
      done = end;
      return true;
    });
  }

  if (!replaceIn(components)) return undefined;
  text += value.slice(done);
  const verdict = judge(entry, text, settings);
  return verdict.status === 'valid' ? `${meaningOf(verdict, text)}{${functions.join(';')}}` : undefined;
}
