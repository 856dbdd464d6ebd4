/** A browser has no files, so the plugin's bundle for browsers needs no parser to read them with. */
import type { Configuration } from '../../stylesheet/options.js';
import type { Dependencies } from './disk.js';

export class Disk {
  constructor(private readonly configuration: Configuration) {}

  findListed(): Dependencies {
    const { variables, suppressions } = this.configuration;
    if (variables?.files.length || suppressions) throw new TypeError('An option that names files needs Node.');
    return { files: [], folders: [] };
  }

  readonly readImported = (): never[] => [];
  readonly readOthers = (): never[] => [];
  readonly mentionsAround = (): undefined => undefined;
  readonly forgetOldMentions = (): undefined => undefined;
  readonly readSuppressions = (): undefined => undefined;
}
