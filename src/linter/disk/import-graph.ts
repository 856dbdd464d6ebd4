/** Follows imports from file to file. */
import { groupBy } from '../../engine/model/groups.js';
import { readText, stampOf } from '../../platform/files.js';
import { importsIn } from './imports.js';
import { resolveImport } from './resolve.js';

/** An import that leads to no file. */
export interface MissingImport {
  specifier: string;
  importer: string;
}

export interface Imported {
  files: string[];
  missing: MissingImport[];
}

/** What a file with this text imports by itself. */
export function importedBy(importer: string, text: string): Imported {
  const imported: Imported = { files: [], missing: [] };
  for (const [specifier, imports] of groupBy(importsIn(text), ({ specifier }) => specifier)) {
    const file = resolveImport(specifier, importer);
    if (file) imported.files.push(file);
    else if (imports.some(({ isOptional }) => !isOptional)) imported.missing.push({ specifier, importer });
  }
  return imported;
}

export class ImportGraph {
  readonly #known = new Map<string, { stamp: string; imported: Imported }>();

  /** These imports, and all that they lead to. The imports of a file that `isFollowed` already are passed over. */
  follow(starts: Imported[], isFollowed?: (file: string) => boolean): Imported {
    const files = new Set(starts.flatMap((start) => start.files));
    const missing = starts.map((start) => start.missing);
    for (const file of files) {
      if (isFollowed?.(file)) continue;
      const next = this.#importedBy(file);
      for (const each of next.files) files.add(each);
      missing.push(next.missing);
    }
    return { files: [...files], missing: missing.flat() };
  }

  /** A file is read again once it has changed, or while one of its imports is missing. */
  #importedBy(file: string): Imported {
    const stamp = stampOf(file);
    const known = this.#known.get(file);
    if (known?.stamp === stamp && known.imported.missing.length === 0) return known.imported;
    const imported = importedBy(file, readText(file) ?? '');
    this.#known.set(file, { stamp, imported });
    return imported;
  }
}
