/** What a declaration does: the longhands that it sets, and the meaning that it gives each. */
import type { Declaration } from 'postcss';
import { defaultSettings as settings } from '../../engine/canonical/settings.js';
import { judge } from '../../engine/judge.js';
import type { Valid, Verdict } from '../../engine/judge.js';
import { isCustom, spreadOver } from '../../engine/longhands.js';
import { reasonToSkipText } from '../../engine/match/foreign.js';
import { standardGrammar } from '../../engine/match/grammar.js';
import type { Entry } from '../../engine/match/grammar.js';
import { meaningOf } from '../../engine/meaning.js';
import { entryOf } from '../../engine/model/groups.js';
import { BrokenRule } from '../../engine/model/problem.js';
import { cssWideKeywords } from '../../engine/model/reserved-words.js';
import { wordOf } from '../../engine/model/value.js';
import { printCanonical } from '../../engine/print/canonical.js';
import { printTokens } from '../../engine/print/tokens.js';
import { initialValue } from '../../engine/rules/rulebook.js';
import { Audience } from '../../engine/support/audience.js';
import { prefixOf } from '../../engine/support/prefixes.js';
import { survey } from '../../engine/survey.js';
import { isTokenSequence } from '../../engine/unchecked.js';
import { longhandsSetBy, standardNameOf } from './relatives.js';
import { unresolvedMeaningOf } from './unresolved.js';

export type Setting = [longhand: string, meaning: string];

export interface Effect {
  property: string;
  value: string;
  /** None if every browser drops the declaration. */
  settings: Setting[];
  /** Equal for declarations that the same browsers of today take, under the same prefix. */
  audience: string;
  /** Whether we know which releases take it, so that it can be said to override another. */
  isUnderstood: boolean;
}

/** Under these names, engines read a value in another way than under the standard one. */
const readOtherwise = /^-webkit-(?:background-size|border-(?:image|radius))$|^-moz-border-image$/;

/** Engines have initial values of their own for these, or for their like. */
const ownInitial = new Set(
  `alignment-baseline color font-family outline-color stroke-color text-autospace text-emphasis-position
  text-size-adjust user-select`.split(/\s+/),
);

/** It works each value out once, for both stylesheets. */
export class Effects {
  readonly #known = new Map<string, Map<string, Effect>>();
  readonly #spread = new Map<string, Setting[] | undefined>();
  readonly #today = Audience.ofToday();

  /** With `roundsColors`, an sRGB colour in a custom property is compared as the eight bits that are painted. */
  constructor(
    private readonly roundsColors: boolean,
    private readonly readAsText: Set<Declaration>,
  ) {}

  /** The same as `of()`, unless a browser can see how this declaration is spelled. */
  ofDeclaration(node: Declaration, property: string, value: string): Effect {
    const effect = this.of(property, value);
    if (!this.readAsText.has(node)) return effect;
    const spelled = ([longhand, meaning]: Setting): Setting => [
      longhand,
      cssWideKeywords.has(meaning) ? meaning : meaning + JSON.stringify(value.trim()),
    ];
    return { ...effect, settings: effect.settings.map(spelled) };
  }

  /** `property` is in lower case, unless it is a custom one. A descriptor is `@font-face src`. */
  of(property: string, value: string): Effect {
    const known = entryOf(this.#known, property, () => new Map<string, Effect>());
    let effect = known.get(value);
    try {
      effect ??= { property, value, ...this.#workOut(property, value) };
    } catch (error) {
      // The parts of a value that stays as written are first looked at when it is spread.
      if (!(error instanceof BrokenRule)) throw error;
      const settings = longhandsSetBy(standardNameOf(property)).map((name): Setting => [name, printTokens(value)]);
      effect = { property, value, settings, audience: property, isUnderstood: false };
    }
    known.set(value, effect);
    return effect;
  }

  #workOut(property: string, value: string): Omit<Effect, 'property' | 'value'> {
    if (isCustom(property)) {
      const meaning = unresolvedMeaningOf(value, undefined, this.roundsColors);
      return { settings: [[property, meaning]], audience: '', isUnderstood: isTokenSequence(value) };
    }
    const standard = standardNameOf(property);
    const own = standardGrammar.find(property);
    const entry = own && !prefixOf(own.key) ? own : (standardGrammar.find(standard) ?? own);
    const verdict = entry && !reasonToSkipText(value) ? judge(entry, value, settings) : undefined;
    const prefix = prefixOf(property);
    const isStandard = own !== undefined && prefix === '';
    if (isStandard && verdict?.status === 'invalid') return { settings: [], audience: '', isUnderstood: true };

    const spread =
      entry && verdict?.status === 'valid' && !readOtherwise.test(property)
        ? this.#spreadValid(entry, verdict, value)
        : undefined;
    const whole = spread
      ? ''
      : `${readOtherwise.test(property) ? property : standard}: ${wholeMeaningOf(verdict, value, entry)}`;
    return {
      settings: spread ?? longhandsSetBy(standard).map((longhand) => [longhand, whole]),
      audience: `${own ? prefix : property}${this.#lackingToday(property, value)}`,
      isUnderstood: own !== undefined && isUnderstood(verdict),
    };
  }

  #lackingToday(property: string, value: string): string {
    const [, atRule, name = property] = /^@(\S+) (.*)/.exec(property) ?? [];
    const found = survey({ property: name, value, atRule }, settings, (feature) => this.#today.lacking(feature) !== 0n);
    const uses = found.kind === 'uses' ? found.uses : [];
    const lacking = uses.reduce((all, { feature }) => all | this.#today.lacking(feature), 0n);
    return lacking === 0n ? '' : ` ${String(lacking)}`;
  }

  /** Nothing for a value that only a browser can spread. */
  #spreadValid(entry: Entry, verdict: Valid, source: string): Setting[] | undefined {
    const longhands = longhandsSetBy(entry.key);
    const word = verdict.values.length === 1 ? wordOf(verdict.values[0]) : '';
    if (word === 'initial') return longhands.flatMap((longhand) => this.#initial(longhand));
    if (cssWideKeywords.has(word)) return longhands.map((longhand) => [longhand, word]);
    if (longhands[0] === entry.key) return [[entry.key, meaningOf(verdict, source)]];
    // What stays as written is read in more than one way.
    if (verdict.values.some(({ kind }) => kind === 'verbatim')) return undefined;
    const parts = spreadOver(entry, verdict, source, settings)?.map(([name, values]) =>
      values
        ? this.#spreadText(name, printCanonical(values))
        : longhandsSetBy(name).flatMap((each) => this.#initial(each)),
    );
    return parts?.every((part) => part !== undefined) ? parts.flat() : undefined;
  }

  #spreadText(property: string, text: string): Setting[] | undefined {
    const key = `${property}:${text}`;
    if (this.#spread.has(key)) return this.#spread.get(key);
    const entry = standardGrammar.get(property);
    const verdict = judge(entry, text, settings);
    const spread = verdict.status === 'valid' ? this.#spreadValid(entry, verdict, text) : undefined;
    this.#spread.set(key, spread);
    return spread;
  }

  #initial(longhand: string): Setting[] {
    const isAgreed = !ownInitial.has(longhand) && !prefixOf(longhand) && standardGrammar.find(longhand);
    const text = isAgreed ? printCanonical(initialValue(longhand)) : '';
    return (
      (text === '' || text === 'initial' ? undefined : this.#spreadText(longhand, text)) ?? [[longhand, 'initial']]
    );
  }
}

/** A value that an engine only tolerates is valid, and yet others drop it. */
const isUnderstood = (verdict: Verdict | undefined): boolean =>
  verdict?.status === 'valid'
    ? verdict.match.body?.kind !== 'verbatim'
    : verdict?.status === 'skipped' && verdict.reason === 'substitution';

function wholeMeaningOf(verdict: Verdict | undefined, value: string, entry: Entry | undefined): string {
  if (verdict?.status === 'valid') return meaningOf(verdict, value);
  return unresolvedMeaningOf(
    value,
    verdict?.status === 'skipped' && verdict.reason === 'substitution' ? entry : undefined,
  );
}
