/** Puts a mistake in words: the variable, what it holds, where it got that, and the repair. */
import type { Settings } from '../../../engine/canonical/settings.js';
import { couldBeValid } from '../../../engine/could-be-valid.js';
import { withSureSuggestion } from '../../../engine/diagnose/diagnose.js';
import { applied } from '../../../engine/diagnose/repairs/trials.js';
import { sentencesOf, wordProblem } from '../../../engine/diagnose/wording.js';
import { describe } from '../../../engine/diagnose/words/describe.js';
import { excerpt, quoted } from '../../../engine/diagnose/words/excerpt.js';
import { faultOf } from '../../../engine/fault-of.js';
import { takes } from '../../../engine/match/grammar.js';
import { faultAt } from '../../../engine/model/problem.js';
import type { Fault, Problem } from '../../../engine/model/problem.js';
import type { Use } from './file-variables.js';
import { only } from './mistakes.js';
import type { Mistake } from './mistakes.js';
import { anything } from './possible-values.js';
import type { Assumption, PossibleValues } from './possible-values.js';
import { functionAround } from './references.js';
import type { Reference } from './references.js';

const NAME_LENGTH = 60;
const VALUE_LENGTH = 32;

const named = (name: string): string => `"${excerpt(name, NAME_LENGTH)}"`;
const shown = (text: string): string => quoted(excerpt(text, VALUE_LENGTH));

/** The file and line of a declaration, or those that its source map gives. */
function placeOf({ node }: Use): { file?: string | undefined; line?: number | undefined } {
  const { input, start } = node.source ?? {};
  return (start && input?.origin(start.line, start.column)) || { file: input?.file, line: start?.line };
}

/** A file's name, with its folder if that is another than the reader's. */
function wordPlace(use: Use, reader: Use): string {
  const { file = '', line } = placeOf(use);
  const [parts = [], readerParts = []] = [file, placeOf(reader).file ?? ''].map((path) =>
    path.replace(/\?.*/, '').split(/[\\/]/),
  );
  const name = parts.slice(parts.at(-2) === readerParts.at(-2) ? -1 : -2).join('/');
  return line === undefined ? '' : name === '' ? ` (line ${String(line)})` : ` (${excerpt(name, 40)}:${String(line)})`;
}

export class Wording {
  constructor(
    private readonly values: PossibleValues,
    private readonly settings: Settings,
  ) {}

  problemOf(mistake: Mistake): Problem {
    const { property, value, entry } = mistake.use;
    return wordProblem(this.#faultOf(mistake), property, value.text, entry?.definition.link, 'unknown');
  }

  #faultOf(mistake: Mistake): Fault {
    const { use } = mistake;
    if (mistake.kind === 'whatever-it-holds') return this.#ofWrittenParts(use);
    if (mistake.kind === 'unsuited') {
      const { example, assumption } = mistake;
      const complaint = `suits no use of the variable, such as that in ${shown(example.property)}${wordPlace(example, use)}`;
      const advice = this.#adviceOn(example, assumption).filter((text) => !text.startsWith('The value belongs'));
      return { ...faultAt(use.value, 'variable-type', complaint), blamed: 'The value', advice };
    }

    const { reference } = mistake;
    const name = named(reference.name);
    if (mistake.kind === 'held') {
      const advice = this.#adviceOn(use, only(reference, mistake.values));
      return { ...faultAt(reference, 'variable-type', this.#holding(mistake)), blamed: name, advice };
    }
    if (mistake.kind === 'fallback') {
      const { fallback = reference } = reference;
      const complaint = `is ${shown(use.value.text.slice(fallback.start, fallback.end))}`;
      const advice = this.#adviceOn(use, mistake.assumption);
      return { ...faultAt(fallback, 'variable-type', complaint), blamed: `The fallback of ${name}`, advice };
    }
    if (mistake.kind === 'undefined') return this.#ofUndefined(reference, use);
    const cycle = reference.name === use.property ? 'refers to itself' : `leads back to ${named(use.property)}`;
    const advice = ['A variable cannot read the value that it inherits, so give the new one another name.'];
    return {
      ...faultAt(reference, 'variable-cycle', `${cycle}, so browsers take it as undefined`),
      blamed: name,
      advice,
    };
  }

  #holding({ use, reference, values: [first, ...others] }: Mistake & { kind: 'held' }): string {
    if (!first?.definition) {
      const entry = this.values.variables.get(reference.name).registration?.entry;
      const type = entry && describe(entry, this.settings.grammar)?.replace(/, such as.*/, '');
      return type ? `is registered as ${type}` : `holds a registered type, as ${shown(first?.text ?? '')} is`;
    }
    const text = first.text.includes('var(') ? first.definition.value.text : first.text;
    const rest = others.length > 0 ? ', and its other values fare no better' : '';
    return `holds ${shown(text)}${wordPlace(first.definition, use)}${rest}`;
  }

  /** What an ordinary report would say of the use, with its variables substituted. */
  #adviceOn(use: Use, assumption: Assumption): string[] {
    const { entry, value } = use;
    const [substituted] = this.values.substitute(value, use, assumption);
    const part = substituted?.parts.find(({ reference }) => (assumption(reference) ?? anything) !== anything);
    if (!substituted || !part || !entry) return [];
    const { text, definition } = part.value;
    const within = functionAround(part.reference, value.text) ?? '';
    if (/^(?:rgb|hsl)a?$/.test(within) && takes('color', text))
      return [`${within}() needs channels, not a whole colour.`, 'For an opacity, use color-mix() with "transparent".'];

    const fault = faultOf(entry, substituted.text, this.settings, part);
    const rest = fault?.advice ?? [];
    // The value that stands for a registered type is not the author's.
    if (!definition && this.values.variables.get(part.reference.name).registration?.syntax.length)
      return ['That does not suit this place.', ...rest];
    const isBare = fault?.suggestion === undefined && /^-?[\d.]+$/.test(text);
    const suits = (unit: string): boolean =>
      couldBeValid(entry, applied(substituted.text, part, text + unit), this.settings);
    const unit = isBare && ['px', 's', 'deg', '%'].find(suits);
    if (unit) return [`"${text}" needs a unit.`, `Did you mean "${text}${unit}"?`];
    const own = fault ? sentencesOf(fault, substituted.text) : ['That does not suit this place.'];
    return [...own, ...rest].filter((sentence) => !sentence.includes('--open'));
  }

  #ofWrittenParts({ value: { text, all }, value, entry }: Use): Fault {
    for (const { start, end } of all) {
      const glued = /^(?:%|[a-z]+)/i.exec(text.slice(end))?.[0];
      if (!entry || !glued || (glued !== '%' && !this.settings.units.has(glued.toLowerCase()))) continue;
      const range = { start, end: end + glued.length };
      const complaint = 'has a unit glued on, which only calc() can give a variable';
      const fault = faultAt(range, 'variable-type', complaint, `calc(${text.slice(start, end)} * 1${glued})`);
      return withSureSuggestion(fault, entry, text, this.settings);
    }
    const fault = entry && faultOf(entry, text, this.settings);
    return {
      ...(fault ?? faultAt(value, 'variable-type', 'is invalid, whatever its variables hold')),
      code: 'variable-type',
    };
  }

  #ofUndefined({ name, start, end }: Reference, { value }: Use): Fault {
    // A name with an escape in it is not spelled in the text as it is read.
    const at = value.text.slice(0, end).indexOf(name, start);
    const range = at < 0 ? { start, end } : { start: at, end: at + name.length };
    const suggestion = at < 0 ? undefined : this.values.variables.nearestName(name);
    const advice = suggestion ? [] : ['If a script sets it, add it to variables.ignore.'];
    const fault = faultAt(range, 'unknown-variable', 'is defined nowhere, and has no fallback', suggestion);
    return { ...fault, blamed: named(name), advice };
  }
}
