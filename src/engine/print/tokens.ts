/** A text that no grammar explains, as its tokens: without comments, and without the spaces, digits and brackets that say nothing. */
import { isSubstitution } from '../match/substitution.js';
import { mathFunctions } from '../model/math-functions.js';
import { readHexColor } from '../model/srgb.js';
import { isDelimiter, rangeOf, splitAtCommas } from '../syntax/component-values.js';
import type { ComponentValue } from '../syntax/component-values.js';
import { componentsOf, withoutComments } from '../syntax/parse.js';

/** It stands on each side of a number, so that numbers can be told from the rest. No name or string is printed with it. */
export const NUMBER_MARK = '\x01';

/** Browsers store an integer exactly, and any other number in 32 bits. */
export const storedNumber = (value: number): string =>
  NUMBER_MARK + String(Number.isInteger(value) ? value : Math.fround(value)) + NUMBER_MARK;

export const printName = (name: string): string =>
  /^[\w-]+$/.test(name) && !/^-?\d/.test(name) ? name : `\\${JSON.stringify(name)}`;

export interface TokenOptions {
  /** Whether it is a selector, or may be. Then a space is a combinator, and `#a` is a name. */
  isSelector?: boolean;
  /** Gives the text for a component whose meaning the caller knows. */
  known?: (component: ComponentValue) => string | undefined;
}

/** In these, it makes no difference whether a number is written as an integer. */
const takesAnyNumber = /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color|cubic-bezier|scale\w*|matrix\w*)$/;

/** What stands in brackets outside of math may get there through a variable. */
const mayBeMath = (within: string): boolean => within === '(' || mathFunctions.has(within);

export function printTokens(source: string, options: TokenOptions = {}): string {
  function isSpaced(before: ComponentValue, after: ComponentValue): boolean {
    return withoutComments(source.slice(before.end, after.start)) !== '';
  }

  function list(components: ComponentValue[], within: string, isSelector: boolean): string {
    return components
      .map((component, index) => {
        const before = components[index - 1];
        const keepsSpace = before && spaceCounts(before, component, within, isSelector) && isSpaced(before, component);
        const text = hasNeedlessBrackets(component, before, within)
          ? list(component.children, within, isSelector)
          : (options.known?.(component) ?? token(component, within, isSelector));
        return (before ? (keepsSpace ? '  ' : ' ') : '') + text;
      })
      .join('');
  }

  function asWritten(components: ComponentValue[]): string {
    const { start, end } = rangeOf(components);
    return JSON.stringify(source.slice(start, end));
  }

  /** A style query compares the very text after its colon, which in Firefox includes a comment at its end. */
  function styleQuery({ children, end }: ComponentValue): string {
    const colon = children.find((child) => isDelimiter(child, ':'));
    const written = colon ? JSON.stringify(source.slice(colon.end, end - 1).trim()) : '';
    return list(children, 'style', false) + written;
  }

  function token(component: ComponentValue, within: string, isSelector: boolean): string {
    const { kind, name, text, children } = component;
    const [only] = children;
    switch (kind) {
      case 'ident':
        return printName(text);
      case 'string':
        return JSON.stringify(text);
      case 'url':
        return `url(${JSON.stringify(text)})`;
      case 'hash':
        return `#${!isSelector && readHexColor(text) ? text.toLowerCase() : JSON.stringify(source.slice(component.start, component.end))}`;
      case 'numeric': {
        if (isSelector) return source.slice(component.start, component.end);
        const isFraction = name === '' && !component.isInteger && Number.isInteger(component.number);
        const isMoot = takesAnyNumber.test(within) || mayBeMath(within);
        return (
          storedNumber(component.number) +
          (isFraction && !isMoot ? '.' : name === '%' || name === '' ? name : printName(name))
        );
      }
      case 'function':
        if (name === 'url' && only?.kind === 'string' && children.length === 1)
          return `url(${JSON.stringify(only.text)})`;
        if (name === 'calc' && mathFunctions.has(within)) return `(${list(children, name, isSelector)})`;
        if (name === 'style') return `style(${styleQuery(component)})`;
        // A custom function may put a style query to its arguments.
        if (name.startsWith('--')) return `${printName(text)}(${splitAtCommas(children).map(asWritten).join()})`;
        return `${printName(name)}(${list(children, name, isSelector || name === 'selector')})`;
      case 'block':
        if (text !== '(') return `${text}${list(children, '', isSelector)}${text === '[' ? ']' : '}'}`;
        if (within === 'style') return `(${styleQuery(component)})`;
        return `(${list(children, mathFunctions.has(within) ? 'calc' : text, isSelector)})`;
      default:
        return text.length === 1 && text > ' ' ? text : `\\\\${JSON.stringify(text)}`;
    }
  }

  const components = componentsOf(source);
  return components ? list(components, '', options.isSelector ?? false) : `\\\\${JSON.stringify(source)}`;
}

const signOf = ({ kind, text }: ComponentValue): string => (kind === 'delimiter' ? text : '');

const isMath = ({ kind, name }: ComponentValue): boolean => kind === 'function' && mathFunctions.has(name);

/** Those of `calc(min(…))`, and of a product that is no divisor. A variable by itself may hold a sum, and is no factor. */
function hasNeedlessBrackets(component: ComponentValue, before: ComponentValue | undefined, within: string): boolean {
  const { kind, name, text, children } = component;
  const isCalc = kind === 'function' && name === 'calc';
  if (isCalc && children.length === 1 && children.every(isMath)) return true;
  if (!(isCalc || (kind === 'block' && text === '(')) || !mathFunctions.has(within) || children.length % 2 === 0)
    return false;
  const isInProduct = (part: ComponentValue, index: number): boolean =>
    index % 2 === 0 ? part.kind === 'numeric' || isMath(part) : /^[*/]$/.test(signOf(part));
  return children.length > 1 && children.every(isInProduct) && (!before || /^[-+*,]$/.test(signOf(before)));
}

function spaceCounts(before: ComponentValue, after: ComponentValue, within: string, isSelector: boolean): boolean {
  const signs = signOf(before) + signOf(after);
  if (isSelector) return !/[,>+~]/.test(signs);
  // A sum needs its spaces, and a variable may hold its sign.
  const mayBeSum = mayBeMath(within) && signs === '' && (isSubstitution(before) || isSubstitution(after));
  return mayBeSum || /^[<>]=$/.test(signs) || (/[+-]/.test(signs) && !signs.includes(','));
}
