/** Users' grammar, put through the same reader and analyzer as the standard one. */
import { Analyzer } from '../../grammar/analyze.js';
import { oneOf, readSyntax } from '../../grammar/read-syntax.js';
import type { Definition, Term } from '../../grammar/terms.js';
import { Entry, Grammar, standardDefinition, standardGrammar } from './grammar.js';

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
    loaded.set(
      addition.key,
      blaming(addition, () => extend(load(addition.key), addition.syntax.trim())),
    );
  }

  // An added keyword changes the first-token set of all that refers to it, so each definition is analyzed anew.
  const analyzer = new Analyzer(load);
  const analyzed = (key: string): Definition | undefined => {
    const definition = load(key);
    if (definition?.term) analyzer.analyze(definition.term);
    return definition;
  };
  for (const addition of additions) blaming(addition, () => analyzed(addition.key));
  return new Grammar(analyzed, new Set(additions.map(({ key }) => key)));
}

/** A nameless property with this syntax, which changes nothing in the standard grammar. */
export function entryOf(syntax: string): Entry {
  const term = readSyntax(syntax);
  new Analyzer(standardDefinition).analyze(term);
  return new Entry('', { syntax }, term, standardGrammar);
}

function extend(base: Definition | undefined, syntax: string): Definition {
  const isExtension = syntax.startsWith('|');
  // The bar becomes a space, so that an error's offset is one in the user's text.
  const added: Term = readSyntax(isExtension ? syntax.replace('|', ' ') : syntax);
  if (added.kind === 'sequence' && added.terms.length === 0) throw new Error('the syntax is empty');
  const known = { link: base?.link, initial: base?.initial };
  if (!isExtension || !base?.term) return { ...known, syntax: syntax.replace(/^\|\s*/, ''), term: added };
  return { ...known, syntax: `${base.syntax ?? ''} ${syntax}`, term: oneOf([base.term, added]) };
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
