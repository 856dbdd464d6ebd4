/**
 * To `import` TypeScript, Node scans its 9 MB twice, for its format and for its exports, which takes longer than to run
 * it. Where Node has synchronous hooks, the import gets a small module that passes on what `require()` gives.
 */
import module, { createRequire } from 'node:module';

type Load = (url: string, context: { conditions?: Iterable<string> }) => object;
type RegisterHooks = (hooks: { load: (...args: [...Parameters<Load>, next: Load]) => object }) => {
  deregister(): void;
};

let isImported = false;

function standInFor(url: string): string {
  isImported = true;
  const names = Object.keys(createRequire(url)('./typescript.js') as object).filter((name) => name !== 'default');
  return `import { createRequire } from 'node:module';
    const all = createRequire(import.meta.url)('./typescript.js');
    export default all;
    export const { ${names.join()} } = all;`;
}

export function withQuickTypeScript<Loaded>(load: () => Loaded): Loaded {
  if (isImported) return load();
  const hooks = (module as { registerHooks?: RegisterHooks }).registerHooks?.({
    load: (url, context, next) =>
      url.endsWith('/typescript/lib/typescript.js') && [...(context.conditions ?? [])].includes('import')
        ? { format: 'module', source: standInFor(url), shortCircuit: true }
        : next(url, context),
  });
  try {
    return load();
  } finally {
    hooks?.deregister();
  }
}
