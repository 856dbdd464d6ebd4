/** The conditions of `@supports` and `@import`. Each asks about a spelling, so it is checked and never rewritten. */
import { unknownProperty } from '../diagnose/unknown-property.js';
import { judge } from '../judge.js';
import { findEntry } from '../match/find-entry.js';
import { faultAt } from '../model/problem.js';
import { isDelimiter, rangeOf } from '../syntax/component-values.js';
import type { ComponentValue } from '../syntax/component-values.js';
import { movedBy } from './features.js';
import { readMediaQueries } from './queries.js';
import { GiveUp, holdsLogic, isWord, readLogic, refuse, textOf } from './reader.js';
import type { Condition, Reader } from './reader.js';

/** https://drafts.csswg.org/css-conditional-3/#at-supports */
export function readSupports(parts: ComponentValue[], reader: Reader): Condition {
  function readOperand(part: ComponentValue): Condition {
    if (part.kind === 'block' && holdsLogic(part.children))
      return { kind: 'group', name: '', inner: readLogic(part.children, part, reader, readOperand) };
    if (part.kind === 'block') checkDeclaration(part, reader);
    return { kind: 'verbatim', text: textOf(reader, part) };
  }
  return readLogic(parts, rangeOf(parts), reader, readOperand);
}

function checkDeclaration(holder: ComponentValue, reader: Reader): void {
  const [name, colon, ...rest] = holder.children;
  if (name?.name.startsWith('--')) return;
  if (name?.kind !== 'ident' || !isDelimiter(colon, ':'))
    return refuse(holder, 'needs a property, a colon and a value');
  const { settings } = reader;
  const priority = rest.findLastIndex((part) => isDelimiter(part, '!'));
  const range = rangeOf(priority < 0 ? rest : rest.slice(0, priority));
  const value = textOf(reader, range);
  const entry = findEntry(name.text, settings.grammar, undefined);
  if (typeof entry === 'string' || settings.ignores?.(name.text, value)) return;

  if (!entry) {
    const takesValue = (other: string): boolean =>
      judge(settings.grammar.get(other), value, settings).status !== 'invalid';
    // People ask about properties that are newer than we are, so only a slip is reported.
    const { suggestion } = unknownProperty(name.text, undefined, settings.grammar, takesValue);
    if (suggestion) throw new GiveUp(faultAt(name, 'unknown-feature', 'is not a known property', suggestion));
    return;
  }
  if (value === '') refuse(holder, 'lacks its value');
  const verdict = judge(entry, value, settings);
  if (verdict.status === 'invalid' && !reader.mayRepair(entry, value))
    throw new GiveUp(movedBy(range.start, verdict.fault, 'bad-feature-value'));
}

/** Checks what follows the address of an `@import`. https://drafts.csswg.org/css-cascade-6/#at-import */
export function readImportConditions(parts: ComponentValue[], reader: Reader): void {
  // Sass imports a list of files.
  if (isDelimiter(parts[0], ',')) throw new GiveUp();
  const isModifier = ({ kind, name }: ComponentValue): boolean =>
    (kind === 'ident' || kind === 'function') && ['layer', 'scope', 'supports'].includes(name);
  const count = parts.findIndex((part) => !isModifier(part));
  for (const part of count < 0 ? parts : parts.slice(0, count)) {
    const { name, children, start, end } = part;
    if (name === 'layer') reader.needs.push({ word: 'layer()', start, end });
    if (name !== 'supports') continue;
    reader.needs.push({ word: 'supports()', start, end });
    if (holdsLogic(children) || isWord(children[0], 'not')) readSupports(children, reader);
    else checkDeclaration(part, reader);
  }
  if (count >= 0) readMediaQueries(parts.slice(count), reader, true);
}
