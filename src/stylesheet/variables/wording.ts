/** Puts a mistake in words: the variable, what it holds, where it got that, and the fix. */
import type { Settings } from '../../engine/canonical/settings.js';
import { couldBeValid } from '../../engine/could-be-valid.js';
import { withSureSuggestion } from '../../engine/diagnose/diagnose.js';
import { applied } from '../../engine/diagnose/repairs/trials.js';
import { sentencesOf, wordProblem } from '../../engine/diagnose/wording.js';
import { describe } from '../../engine/diagnose/words/describe.js';
import { excerpt, quoted } from '../../engine/diagnose/words/excerpt.js';
import { nearestWord } from '../../engine/diagnose/words/nearest-word.js';
import { faultOf } from '../../engine/fault-of.js';
import { entryOf } from '../../engine/match/added-grammar.js';
import { takes } from '../../engine/match/grammar.js';
import { faultAt } from '../../engine/model/problem.js';
import type { Fault, Problem } from '../../engine/model/problem.js';
import { only, open } from './filling.js';
import type { Override } from './filling.js';
import type { Mistake } from './mistake.js';
import type { Scope } from './scope.js';
import { placeOf } from './sheet.js';
import type { Statement } from './sheet.js';
import type { Reference } from './template.js';

const NAME_LENGTH = 60;
const VALUE_LENGTH = 32;

const named = (name: string): string => `"${excerpt(name, NAME_LENGTH)}"`;
const shown = (text: string): string => quoted(excerpt(text, VALUE_LENGTH));

/** A file's name, with its folder if that is another than the reader's. */
function wordPlace(statement: Statement, reader: Statement): string {
  const { file = '', line } = placeOf(statement);
  const [parts = [], readerParts = []] = [file, placeOf(reader).file ?? ''].map((path) =>
    path.replace(/\?.*/, '').split(/[\\/]/),
  );
  const name = parts.slice(parts.at(-2) === readerParts.at(-2) ? -1 : -2).join('/');
  return line === undefined ? '' : name === '' ? ` (line ${String(line)})` : ` (${excerpt(name, 40)}:${String(line)})`;
}

export class Wording {
  #names: string[] | undefined;

  constructor(
    private readonly scope: Scope,
    private readonly settings: Settings,
  ) {}

  problemOf(mistake: Mistake): Problem {
    const { property, template, entry } = mistake.statement;
    return wordProblem(this.#faultOf(mistake), property, template.text, entry?.definition.link, 'unknown');
  }

  #faultOf(mistake: Mistake): Fault {
    const { statement } = mistake;
    if (mistake.kind === 'written') return this.#ofWritten(statement);
    if (mistake.kind === 'definition') {
      const { use, override } = mistake;
      const example = `${shown(use.property)}${wordPlace(use, statement)}`;
      const complaint = `suits no use of the variable, such as that in ${example}`;
      const advice = this.#adviceOn(use, override).filter((sentence) => !sentence.startsWith('The value belongs'));
      return { ...faultAt(statement.template, 'variable-type', complaint), blamed: 'The value', advice };
    }

    const { reference } = mistake;
    const name = named(reference.name);
    if (mistake.kind === 'undefined') return this.#ofUndefined(reference, statement);
    if (mistake.kind === 'cycle') {
      const complaint = mistake.names.length === 1 ? 'refers to itself' : `leads back to ${named(statement.property)}`;
      const advice = ['A variable cannot read the value that it inherits, so give the new one another name.'];
      return {
        ...faultAt(reference, 'variable-cycle', `${complaint}, so browsers take it as undefined`),
        blamed: name,
        advice,
      };
    }
    if (mistake.kind === 'fallback') {
      const { fallback = reference } = reference;
      const complaint = `is ${shown(statement.template.text.slice(fallback.start, fallback.end))}`;
      const advice = this.#adviceOn(statement, mistake.override);
      return { ...faultAt(fallback, 'variable-type', complaint), blamed: `The fallback of ${name}`, advice };
    }
    const advice = this.#adviceOn(statement, only(reference, mistake.choices));
    return { ...faultAt(reference, 'variable-type', this.#holding(mistake)), blamed: name, advice };
  }

  #holding({ statement, reference, choices: [first, ...others] }: Mistake & { kind: 'held' }): string {
    if (!first?.definition) {
      const syntax = this.scope.variables.get(reference.name).type;
      const type = syntax && describe(entryOf(syntax), this.settings.grammar)?.replace(/, such as.*/, '');
      return type ? `is registered as ${type}` : `holds a registered type, as ${shown(first?.text ?? '')} is`;
    }
    const text = first.text.includes('var(') ? first.definition.template.text : first.text;
    return `holds ${shown(text)}${wordPlace(first.definition, statement)}${others.length > 0 ? ', and its other values fare no better' : ''}`;
  }

  /** What an ordinary report would say of the use, with its variables filled in. */
  #adviceOn(use: Statement, override: Override): string[] {
    const { entry, template } = use;
    const [filling] = this.scope.fillings(template, use, override);
    const part = filling?.parts.find(({ reference }) => (override(reference) ?? open) !== open);
    if (!filling || !part || !entry) return [];
    const { text } = part.choice;
    const within = template.functionAround(part.reference) ?? '';
    if (/^(?:rgb|hsl)a?$/.test(within) && takes('color', text))
      return [`${within}() needs channels, not a whole colour.`, 'For an opacity, use color-mix() with "transparent".'];

    const fault = faultOf(entry, filling.text, this.settings, part);
    const rest = fault?.advice ?? [];
    // The value that stands for a registered type is not the author's.
    if (this.scope.variables.get(part.reference.name).type && !part.choice.definition)
      return ['That does not suit this place.', ...rest];
    const isBare = fault?.suggestion === undefined && /^-?[\d.]+$/.test(text);
    const unit =
      isBare &&
      ['px', 's', 'deg', '%'].find((each) =>
        couldBeValid(entry, applied(filling.text, part, text + each), this.settings),
      );
    if (unit) return [`"${text}" needs a unit.`, `Did you mean "${text}${unit}"?`];
    const own = fault ? sentencesOf(fault, filling.text) : ['That does not suit this place.'];
    return [...own, ...rest].filter((sentence) => !sentence.includes('--open'));
  }

  #ofWritten(statement: Statement): Fault {
    const { template, entry } = statement;
    for (const { start, end } of template.all) {
      const unit = /^(?:%|[a-z]+)/i.exec(template.text.slice(end))?.[0];
      if (!entry || !unit || (unit !== '%' && !this.settings.units.has(unit.toLowerCase()))) continue;
      const suggestion = `calc(${template.text.slice(start, end)} * 1${unit})`;
      const fault = faultAt(
        { start, end: end + unit.length },
        'variable-type',
        'has a unit glued on, which only calc() can give a variable',
        suggestion,
      );
      return withSureSuggestion(fault, entry, template.text, this.settings);
    }
    const fault = entry && faultOf(entry, template.text, this.settings);
    return {
      ...(fault ?? faultAt(template, 'variable-type', 'is invalid, whatever its variables hold')),
      code: 'variable-type',
    };
  }

  #ofUndefined({ name, start, end }: Reference, { template }: Statement): Fault {
    const at = template.text.indexOf(name, start);
    const range = at >= 0 && at < end ? { start: at, end: at + name.length } : { start, end };
    const suggestion =
      at >= 0 && at < end ? nearestWord(name, (this.#names ??= this.scope.variables.names)) : undefined;
    const advice = suggestion ? [] : ['If a script sets it, add it to variables.ignore.'];
    return {
      ...faultAt(range, 'unknown-variable', 'is defined nowhere, and has no fallback', suggestion),
      blamed: named(name),
      advice,
    };
  }
}
