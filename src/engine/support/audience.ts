/** The releases that a stylesheet is for. */
import { covers, PREVIEW, readCell } from '../../../grammar/support/table.js';
import { supportTable } from './features.js';
import type { Feature } from './features.js';

/** A set of releases, with one bit for each. */
export type Browsers = bigint;

export interface Release {
  /** As browserslist has it: `ios_saf 15.2-15.3`. */
  name: string;
  browser: string;
  /** The earliest, if it stands for several. */
  version: number;
  /** The place of its browser in the table. */
  column: number;
  bit: Browsers;
}

export class Audience {
  readonly releases: Release[] = [];
  readonly all: Browsers;
  readonly #lackingByRow = new Map<number, Browsers>();

  /** Browsers that the table does not know are passed over. */
  constructor(names: readonly string[]) {
    for (const name of names) {
      const [browser = '', label = ''] = name.split(' ');
      const column = supportTable().browsers.indexOf(browser);
      const version = label === 'TP' ? PREVIEW : parseFloat(label);
      if (column >= 0) this.releases.push({ name, browser, version, column, bit: 1n << BigInt(this.releases.length) });
    }
    this.all = (1n << BigInt(this.releases.length)) - 1n;
  }

  /** The current release of each engine. */
  static ofToday(): Audience {
    return new Audience(Object.entries(supportTable().today).map((release) => release.join(' ')));
  }

  lacking({ row }: Pick<Feature, 'row'>): Browsers {
    let lacking = this.#lackingByRow.get(row);
    if (lacking !== undefined) return lacking;
    const cells = supportTable().rows[row] ?? [];
    lacking = 0n;
    for (const { column, version, bit } of this.releases) {
      const cell = cells[column];
      if (typeof cell === 'number' ? version < cell : !covers(readCell(cell), version)) lacking |= bit;
    }
    this.#lackingByRow.set(row, lacking);
    return lacking;
  }

  among(browsers: Browsers): Release[] {
    return this.releases.filter(({ bit }) => bit & browsers);
  }
}
