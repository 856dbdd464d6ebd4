const loaded = new Map<string, unknown>();

/** Plugins must be able to run synchronously, so what they load by need goes through `require()`. */
export function load(name: string): unknown {
  if (!loaded.has(name)) loaded.set(name, process.getBuiltinModule('node:module').createRequire(import.meta.url)(name));
  return loaded.get(name);
}
