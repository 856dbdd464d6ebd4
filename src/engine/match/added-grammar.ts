/** Users' grammar, put through the same reader and analyzer as the standard one. */
import { Analyzer } from '../../../grammar/terms/analyze.js';
import { oneOf, readSyntax } from '../../../grammar/terms/read-syntax.js';
import { referredTerm } from '../../../grammar/terms/terms.js';
import type { Definition, Term } from '../../../grammar/terms/terms.js';
import { ADDED_PREFIX, Entry, Grammar, standardDefinition, standardGrammar } from './grammar.js';

export interface Addition {
  key: string;
  /** After a leading `|`, more alternatives; otherwise the whole syntax. */
  syntax: string;
  /** Where the user wrote it, for errors. */
  option: string;
}

export function grammarWith(additions: Addition[]): Grammar {
  const loaded = new Map<string, Definition>();
  const load = (key: string): Definition | undefined => {
    const definition = loaded.get(key) ?? standardDefinition(key);
    if (definition) loaded.set(key, definition);
    return definition;
  };
  for (const addition of additions) {
    const { key, syntax } = addition;
    for (const [name, definition] of blaming(addition, () => extend(key, load(key), syntax.trim())))
      loaded.set(name, definition);
  }

  // An added keyword changes the first-token set of all that refers to it, so each definition is analyzed anew.
  const analyzer = new Analyzer(load);
  const analyzed = (key: string): Definition | undefined => {
    const definition = load(key);
    if (definition?.term) analyzer.analyze(definition.term);
    return definition;
  };
  for (const addition of additions)
    blaming(addition, () => [analyzed(`${ADDED_PREFIX}${addition.key}>`), analyzed(addition.key)]);
  return new Grammar(analyzed, new Set(additions.map(({ key }) => key)));
}

/** A nameless property with this syntax, which changes nothing in the standard grammar. */
export function entryOf(syntax: string): Entry {
  const term = readSyntax(syntax);
  new Analyzer(standardDefinition).analyze(term);
  return new Entry('', { syntax }, term, standardGrammar);
}

/** The changed definition, and one for what the user wrote, so that a match shows where that was used. */
function extend(key: string, base: Definition | undefined, syntax: string): [string, Definition][] {
  const isExtension = syntax.startsWith('|');
  // The bar becomes a space, so that an error's offset is one in the user's text.
  const added = readSyntax(isExtension ? syntax.replace('|', ' ') : syntax);
  if (added.kind === 'sequence' && added.terms.length === 0) throw new Error('the syntax is empty');
  const reference: Term = { kind: 'reference', name: `${ADDED_PREFIX}${key}>`, first: 0 };
  const extended = isExtension ? base?.term : undefined;
  const whole = extended ?? added;
  // A list stays a list, because shorthands refer to its item.
  const item = referredTerm(key, whole);
  const newItem = extended ? oneOf([item, reference]) : reference;
  const term = item !== whole && whole.kind === 'repeat' ? { ...whole, term: newItem } : newItem;
  const text = extended ? `${base?.syntax ?? ''} ${syntax}` : syntax.replace(/^\|\s*/, '');
  return [
    [key, { link: base?.link, initial: base?.initial, syntax: text, term }],
    [reference.name, { term: extended ? added : item }],
  ];
}

function blaming<Result>({ option, syntax }: Addition, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    const { message, rawMessage = message, offset } = cause as Error & { rawMessage?: string; offset?: number };
    const place = offset === undefined ? '' : ` near character ${String(offset + 1)}`;
    throw new TypeError(`The option ${option} has a bad syntax${place} of "${syntax.trim()}": ${rawMessage}`, {
      cause,
    });
  }
}
