/** Gathers the features that a declaration uses. */
import { specialWords, unitWord } from '../../../grammar/support/table.js';
import type { RuleFeature } from '../../../grammar/support/table.js';
import type { ComponentValue, Range } from '../syntax/component-values.js';
import { findFeature } from './features.js';
import type { Feature, Scope } from './features.js';

export interface Use extends Range {
  feature: Feature;
  /** The range is in the property, not in the value. */
  inProperty?: true;
}

/** Something that a browser must have to apply an at-rule. */
export interface Need extends Range {
  word: RuleFeature;
  inProperty?: true;
}

export class Uses {
  readonly list: Use[] = [];

  /** Only the features that `matter` are looked for and kept. */
  constructor(readonly matters: (feature: Feature) => boolean) {}

  add(feature: Feature | undefined, { start, end }: Range): void {
    if (feature && this.matters(feature)) this.list.push({ feature, start, end });
  }

  /** Tells whether the table knows the word here. */
  addWord(scopes: readonly Scope[], word: string, range: Range): boolean {
    const feature = findFeature(scopes, word);
    this.add(feature, range);
    return feature !== undefined;
  }

  /** What a number or a hex colour needs, wherever it stands. */
  addLiteral(scopes: readonly Scope[], literal: ComponentValue): void {
    const { kind, name, text } = literal;
    if (kind === 'numeric' && name) this.addWord(scopes, unitWord(name), literal);
    if (kind === 'hash' && text.length % 4 === 0) this.addWord(scopes, specialWords.hexAlpha, literal);
  }
}
