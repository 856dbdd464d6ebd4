import type { Declaration, Document, Input, Root } from 'postcss';
import type { Settings } from '../engine/canonical/settings.js';
import type { Entry } from '../engine/match/grammar.js';
import type { Problem } from '../engine/model/problem.js';
import type { Parsing } from './dialect.js';
import type { Finding } from './finding.js';
import { originalFileOf } from './ignored-files.js';
import type { FileTest } from './ignored-files.js';
import { eachDeclaration } from './nodes/declarations.js';
import { Surroundings } from './surroundings.js';

/** The roots of a stylesheet, which are several in a component, each with its surroundings. */
export class Roots {
  readonly all: Root[];
  readonly #known = new Map<Root, Surroundings>();
  readonly #only: Surroundings | undefined;
  #lastInput: Input | undefined;
  #isLastIgnored = false;

  constructor(
    stylesheet: Root | Document,
    private readonly parsing: Parsing,
    private readonly setup: { settings: Settings; isIgnored: FileTest | undefined },
  ) {
    this.all = stylesheet.type === 'root' ? [stylesheet] : stylesheet.nodes;
    if (stylesheet.type === 'root') this.#only = this.#of(stylesheet);
  }

  /** The stylesheet's file, without the query that a bundler may have put after it. */
  get path(): string | undefined {
    return (this.all[0]?.source?.input.file ?? this.parsing.from)?.replace(/\?.*/, '');
  }

  around(declaration: Declaration): Surroundings {
    return this.#only ?? this.#of(declaration.root());
  }

  /** The surroundings of a declaration that is ours to judge. */
  claim(declaration: Declaration, value: string): Surroundings | undefined {
    if (this.setup.isIgnored && this.#isIgnored(declaration, this.setup.isIgnored)) return undefined;
    const surroundings = this.around(declaration);
    return surroundings.isOurs(declaration, value) ? surroundings : undefined;
  }

  /** The finding, if the declaration is ours and a browser would meet the problem too. */
  confirm(
    declaration: Declaration,
    value: string,
    status: Finding['status'],
    problem: Problem,
    entry?: Entry,
  ): Finding | undefined {
    const isReal = this.claim(declaration, value)?.isReal(problem, declaration, value, entry);
    return isReal ? { declaration, value, status, problem } : undefined;
  }

  /** Whether the declaration is still a part of the stylesheet. */
  holds(declaration: Declaration): boolean {
    return this.all.includes(declaration.root());
  }

  eachDeclaration(visit: (declaration: Declaration) => void): void {
    for (const root of this.all) eachDeclaration(root, visit);
  }

  #of(root: Root): Surroundings {
    let surroundings = this.#known.get(root);
    if (!surroundings)
      this.#known.set(root, (surroundings = new Surroundings(root, this.parsing, this.setup.settings)));
    return surroundings;
  }

  #isIgnored(declaration: Declaration, isIgnored: FileTest): boolean {
    const input = declaration.source?.input ?? this.all[0]?.source?.input;
    if (input !== this.#lastInput) {
      const file = input?.file ?? this.parsing.from;
      [this.#lastInput, this.#isLastIgnored] = [input, file !== undefined && isIgnored(file)];
    }
    const original = !this.#isLastIgnored && input?.map ? originalFileOf(declaration) : undefined;
    return original === undefined ? this.#isLastIgnored : isIgnored(original);
  }
}
