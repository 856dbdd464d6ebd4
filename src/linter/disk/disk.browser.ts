/** A browser has no files, so the plugin's bundle for browsers needs no parser to read them with. */
import type { Configuration } from '../../stylesheet/options.js';
import type { Dependencies } from './disk.js';

export class Disk {
  constructor(private readonly configuration: Configuration) {}

  findListed(): Dependencies {
    const { variables, suppressions, recommended } = this.configuration;
    // `recommended` asks for no more than can be had.
    const needs = {
      suppressions,
      'variables.files': variables?.files.length,
      'variables.imports': variables?.imports && !recommended,
    };
    for (const [name, isSet] of Object.entries(needs))
      if (isSet) throw new TypeError(`The option ${name} reads files, and so needs Node.`);
    return { files: [], folders: [] };
  }

  readonly findImported = (): never[] => [];
  readonly readVariables = (): never[] => [];
  readonly mentionsAround = (): undefined => undefined;
  readonly forgetOldMentions = (): undefined => undefined;
  readonly readSuppressions = (): undefined => undefined;
}
