/** https://drafts.csswg.org/cssom/#the-cssstyledeclaration-interface */
import { parseDeclarationList } from '../engine/syntax/declaration-list.js';
import { asciiLowerCase } from '../engine/syntax/escapes.js';
import { withAccessors } from './accessors.js';
import { Block } from './block.js';
import { expand } from './expand.js';
import { foldedText, valueOf } from './fold.js';
import { leavesOf, resolveName } from '../engine/longhands.js';

/** As in a browser, `null` is the empty string, and anything else is made a string. */
const textOf = (value: string | number | null | undefined): string => (value === null ? '' : String(value));

/** A declaration block that behaves as `element.style` does. */
export class CSSStyleDeclaration extends withAccessors() {
  readonly [index: number]: string;
  readonly #block = new Block();
  readonly #onChange: ((cssText: string) => void) | undefined;
  #parentRule: object | null = null;

  /** `onChange` is called with the new `cssText` after each call that changes it. */
  constructor(onChange: ((cssText: string) => void) | null = null) {
    super();
    if (onChange !== null && typeof onChange !== 'function')
      throw new TypeError('CSSStyleDeclaration takes a change callback, or nothing.');
    this.#onChange = onChange ?? undefined;
  }

  /** `null`, as for an element's style, unless the owner of a rule has set it. */
  get parentRule(): object | null {
    return this.#parentRule;
  }

  set parentRule(rule: object | null) {
    this.#parentRule = rule;
  }

  get [Symbol.toStringTag](): string {
    return 'CSSStyleDeclaration';
  }

  get cssText(): string {
    return foldedText(this.#block);
  }

  set cssText(text: string | null) {
    this.#change(() => {
      this.#block.clear();
      for (const { property, value, important } of parseDeclarationList(textOf(text))) {
        for (const [name, specified] of expand(resolveName(property), value) ?? [])
          this.#block.cascade(name, { ...specified, important });
      }
    });
  }

  get length(): number {
    return this.#block.size;
  }

  item(index: number): string {
    return this[index >>> 0] ?? '';
  }

  [Symbol.iterator](): IterableIterator<string> {
    return [...this.#block.names()].values();
  }

  getPropertyValue(property: string): string {
    return valueOf(resolveName(textOf(property)), this.#block);
  }

  getPropertyPriority(property: string): string {
    return leavesOf(resolveName(textOf(property))).every((name) => this.#block.get(name)?.important) ? 'important' : '';
  }

  /** An invalid value or priority is ignored, and an empty value removes the property. */
  setProperty(property: string, value: string | number | null, priority: string | null = ''): void {
    if (textOf(value) === '') {
      this.removeProperty(property);
      return;
    }
    const important = asciiLowerCase(textOf(priority)) === 'important';
    if (!important && textOf(priority) !== '') return;
    this.#change(() => {
      for (const [name, specified] of expand(resolveName(textOf(property)), textOf(value)) ?? [])
        this.#block.set(name, { ...specified, important });
    });
  }

  /** Gives the value that it had. */
  removeProperty(property: string): string {
    const value = this.getPropertyValue(property);
    this.#change(() => {
      for (const name of leavesOf(resolveName(textOf(property)))) this.#block.delete(name);
    });
    return value;
  }

  #change(edit: () => void): void {
    const [textBefore, lengthBefore] = [this.#onChange && this.cssText, this.length];
    edit();
    let position = 0;
    for (const name of this.#block.names()) {
      if (this[position] !== name) Reflect.set(this, position, name);
      position++;
    }
    for (let index = this.length; index < lengthBefore; index++) Reflect.deleteProperty(this, index);
    if (!this.#onChange) return;
    const { cssText } = this;
    if (cssText !== textBefore) this.#onChange(cssText);
  }
}
