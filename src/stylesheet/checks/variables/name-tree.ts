/** Names, letter by letter, so that a search takes no longer for many names than for a few. */
import { HOLE } from '../../../engine/match/foreign.js';

interface Branch {
  next: Map<string, Branch>;
  /** The name that ends here. */
  name?: string;
}

const isDigit = (letter: string | undefined): boolean => letter !== undefined && letter >= '0' && letter <= '9';

export class NameTree {
  readonly #root: Branch = { next: new Map() };

  constructor(names: Iterable<string>) {
    for (const name of names) {
      let branch = this.#root;
      for (const letter of name.replace(/\uFDD0+/g, HOLE)) {
        const child: Branch = branch.next.get(letter) ?? { next: new Map() };
        branch.next.set(letter, child);
        branch = child;
      }
      branch.name = name;
    }
  }

  /** Whether the tree has the name. A hole in one of the tree's names matches any text. */
  matches(name: string): boolean {
    const inHoles = new Set<Branch>();
    let branches = [this.#root];
    const enterHoles = (): Branch[] => {
      for (const hole of branches.flatMap(({ next }) => next.get(HOLE) ?? [])) inHoles.add(hole);
      return [...new Set([...branches, ...inHoles])];
    };
    for (const letter of name) branches = enterHoles().flatMap(({ next }) => next.get(letter) ?? []);
    return enterHoles().some((branch) => branch.name !== undefined);
  }

  /** The names that are fewest slips away, within a limit. Another digit is no slip: it is another step of a scale. */
  nearest(name: string, limit: number): string[] {
    const letters = [...name];
    const found = new Set<string>();

    function search(branch: Branch | undefined, at: number, slips: number): void {
      if (!branch) return;
      const [letter, following] = [letters[at], letters[at + 1]];
      if (letter === undefined && branch.name !== undefined) found.add(branch.name);
      if (letter !== undefined) search(branch.next.get(letter), at + 1, slips);
      if (slips === 0) return;
      const maySlip = letter !== undefined && !isDigit(letter);
      if (maySlip) search(branch, at + 1, slips - 1);
      if (maySlip && following) search(branch.next.get(following)?.next.get(letter), at + 2, slips - 1);
      for (const [other, child] of branch.next) {
        if (isDigit(other) || other === HOLE) continue;
        search(child, at, slips - 1);
        if (maySlip && other !== letter) search(child, at + 1, slips - 1);
      }
    }

    for (let slips = 1; slips <= limit && found.size === 0; slips++) search(this.#root, 0, slips);
    return [...found];
  }
}
