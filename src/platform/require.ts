/** Plugins must be able to run synchronously, so what they load by need goes through `require()`. */
export const load = (name: string, from: string = import.meta.url): unknown =>
  process.getBuiltinModule('node:module').createRequire(from)(name);
