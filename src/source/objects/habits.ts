/** How each library reads a style object. */

export interface Habits {
  /** Every name and value; the strings of known properties; or only the properties that take nothing but keywords. */
  checks: 'all' | 'strings' | 'keywords';
  /** The unit that a bare number gets in a property. Where that is not known, numbers are skipped. */
  unitOf?: (property: string) => string;
  /**
   * Whether each value is handed to the browser by itself, where a semicolon spoils it. Otherwise it is pasted into the
   * text of a rule.
   */
  setsOneByOne?: true;
  refusesImportant?: true;
  /** Whether an object under a key is a nested rule. */
  nests?: true;
  /** Whether an object under a property holds its values for several conditions. */
  hasConditionalValues?: true;
  /** Whether an array holds several values of the property. */
  hasArrays?: true;
  /** The keys that are the library's own, and no properties. */
  ownKeys?: RegExp;
  /** The declarations, as `float: start`, in which the library replaces the value. */
  ownValues?: RegExp;
  /** The at-rules under which an object has a condition for each key. */
  conditionKeys?: RegExp;
  /** An object with this key is a style that the library's compiler has already turned into text. */
  compiledKey?: string;
  /** Whether the library adds vendor prefixes. */
  addsPrefixes?: true;
  /** Whether a name that browsers lack is tried with a prefix, so that `textStroke` works. */
  findsPrefix?: true;
  /** Whether a name is taken only as CSS spells it. */
  needsHyphens?: true;
  /** Whether `webkitTransform`, with a small letter, is a prefixed property. */
  takesSmallPrefix?: true;
  /** Whether the object may be something else than CSS, so that only a slip for a property is reported as unknown. */
  mayBeForeign?: true;
}

/** The properties in which React leaves a number bare. */
const bareInReact = `animation-iteration-count aspect-ratio border-image-outset border-image-slice border-image-width
  box-flex box-flex-group box-ordinal-group column-count columns fill-opacity flex flex-grow flex-negative flex-order
  flex-positive flex-shrink flood-opacity font-weight grid-area grid-column grid-column-end grid-column-span
  grid-column-start grid-row grid-row-end grid-row-span grid-row-start line-clamp line-height opacity order orphans scale
  stop-opacity stroke-dasharray stroke-dashoffset stroke-miterlimit stroke-opacity stroke-width tab-size widows z-index
  zoom`.split(/\s+/);

/** Those that some releases of the other libraries add to them. */
const bareElsewhere = `border-image counter-reset counter-set font-size-adjust hyphenate-limit-chars initial-letter
  mask-border mask-border-outset mask-border-slice mask-border-width math-depth max-lines shape-image-threshold`.split(
  /\s+/,
);

const pixelsBut =
  (bare: string[]) =>
  (property: string): string =>
    bare.includes(property.replace(/^-\w+-/, '')) ? '' : 'px';

/** Of the prefixed properties that browsers still have, Emotion knows one. */
function unitInEmotion(property: string): string {
  if (/^(?:-webkit-line-clamp$|-ms-grid-)/.test(property)) return '';
  return bareInReact.includes(property) && property !== 'grid-area' && property !== 'line-clamp' ? '' : 'px';
}

const noUnit = (): string => '';
const generous = pixelsBut([...bareInReact, ...bareElsewhere]);

export const react: Habits = {
  checks: 'all',
  unitOf: pixelsBut(bareInReact),
  setsOneByOne: true,
  refusesImportant: true,
  takesSmallPrefix: true,
};

/** Preact 10 adds `px`, and Preact 11 does so only with preact/compat. */
const preact: Habits = { checks: 'all', setsOneByOne: true, refusesImportant: true, takesSmallPrefix: true };

export const dom: Habits = { ...react, unitOf: noUnit };

/** Libraries for charts and canvases have a `style` too. */
export const styleMember: Habits = { ...dom, mayBeForeign: true };

export const vue: Habits = {
  checks: 'all',
  unitOf: noUnit,
  setsOneByOne: true,
  hasArrays: true,
  addsPrefixes: true,
  findsPrefix: true,
  takesSmallPrefix: true,
};

/** Svelte and Astro write the text of a `style` attribute. */
export const attributeText: Habits = { checks: 'all', unitOf: noUnit };

const lit: Habits = { ...attributeText, takesSmallPrefix: true };

/** A component may read its `style` in any way. Its `size` is never that of a printed page. */
export const component: Habits = { checks: 'strings', ownKeys: /^size$/, takesSmallPrefix: true };

/** `sx`, and the other objects in which a value may be a word of a theme. */
export const themed: Habits = {
  checks: 'keywords',
  // A dot marks a path into the theme.
  ownValues: /^(?:float|clear): (?:start|end)$|: [\w-]+\.\w/,
  nests: true,
  hasConditionalValues: true,
  hasArrays: true,
  addsPrefixes: true,
};

const emotion: Habits = {
  checks: 'all',
  unitOf: unitInEmotion,
  nests: true,
  hasArrays: true,
  ownKeys: /^label$/,
  compiledKey: 'styles',
  addsPrefixes: true,
};

const styledComponents: Habits = { checks: 'all', unitOf: generous, nests: true, addsPrefixes: true };

const vanillaExtract: Habits = {
  checks: 'all',
  unitOf: generous,
  nests: true,
  hasArrays: true,
  // It puts quotes around `content` by itself.
  ownKeys: /^content$/,
  conditionKeys: /^@(?:media|supports|container|layer|scope)$/,
};

const stylex: Habits = {
  checks: 'all',
  unitOf: (property) => (/-(?:delay|duration)$/.test(property) ? 'ms' : generous(property)),
  nests: true,
  hasConditionalValues: true,
  hasArrays: true,
  // It puts quotes around `content` by itself, and has the sides of React Native.
  ownKeys:
    /^(?:content|hyphenateCharacter|start|end|(?:margin|padding|border)(?:Top|Bottom)?(?:Horizontal|Vertical|Start|End)(?!Start|End)\w*)$/,
  ownValues: /^(?:float|clear): (?:start|end)$/,
  addsPrefixes: true,
};

/** Who reads the `style` of a JSX element, by the first row whose modules the file names. */
const renderers: [modules: RegExp, habits: Habits][] = [
  // These write the text of an attribute, each with its own list of bare properties.
  [
    /^(?:@react-email\/|(?:react|jsx)-email|@builder\.io\/qwik|@qwik\.dev\/|hono(?:$|\/))/,
    { checks: 'all', takesSmallPrefix: true },
  ],
  [/^react$/, react],
  [/^vue$/, vue],
  [/^(?:solid-js(?:$|\/)|@solidjs\/)/, { ...attributeText, needsHyphens: true }],
  [/^@stencil\/core$/, dom],
  [/^preact(?:$|\/)/, preact],
];

export const rendererOf = (modules: string[]): Habits =>
  renderers.find(([pattern]) => modules.some((module) => pattern.test(module)))?.[1] ?? react;

/** These libraries add keys of their own, such as `originX`, to objects that are typed as React's. */
export const animates = (modules: string[]): boolean =>
  modules.some((module) => /^(?:(?:framer-)?motion|@?react-spring)(?:$|\/)/.test(module));

/** The `css` attribute is Emotion's where the file shows that, and may otherwise be a theme's. */
export const cssAttributeOf = (modules: string[]): Habits =>
  modules.some((module) => module.startsWith('@emotion/')) &&
  !modules.some((module) => /theme-ui|@chakra-ui\/|styled-system|stitches/.test(module))
    ? emotion
    : themed;

/**
 * Where an export of a library has its styles: in its arguments, in those after the first, or in each value of its first;
 * as keyframes; in the calls of what it makes, as `styled.a()`; in a component's `styles`; or in what is of this type.
 */
export type Shape = 'arguments' | 'after-selector' | 'named' | 'keyframes' | 'styled' | 'component' | 'type';

interface Library {
  modules: RegExp;
  habits: Habits;
  exports: Record<string, Shape>;
}

const likeEmotion: Record<string, Shape> = {
  css: 'arguments',
  injectGlobal: 'arguments',
  createGlobalStyle: 'arguments',
  keyframes: 'keyframes',
  styled: 'styled',
  Global: 'component',
  GlobalStyles: 'component',
  CSSObject: 'type',
};

/** The first row that has an export of a module counts. */
const libraries: Library[] = [
  { modules: /^react$/, habits: react, exports: { CSSProperties: 'type' } },
  { modules: /^preact(?:\/compat)?$/, habits: preact, exports: { CSSProperties: 'type' } },
  { modules: /^vue$/, habits: vue, exports: { CSSProperties: 'type', StyleValue: 'type' } },
  { modules: /^lit(?:-html)?\/directives\/style-map/, habits: lit, exports: { styleMap: 'arguments' } },
  {
    modules: /^@emotion\/styled(?:\/|$)|^@mui\/\w+\/(?:styles\/)?styled$/,
    habits: emotion,
    exports: { default: 'styled' },
  },
  { modules: /^@mui\/\w+\/GlobalStyles$/, habits: emotion, exports: { default: 'component' } },
  {
    modules: /^@emotion\/(?:react|css|core)\b|^@mui\/(?:material|system|joy|styled-engine)\b/,
    habits: emotion,
    exports: likeEmotion,
  },
  {
    modules: /^styled-components(?:\/macro)?$/,
    habits: styledComponents,
    exports: { ...likeEmotion, default: 'styled' },
  },
  {
    modules: /^@vanilla-extract\/css$/,
    habits: vanillaExtract,
    exports: {
      style: 'arguments',
      globalStyle: 'after-selector',
      styleVariants: 'named',
      keyframes: 'keyframes',
      StyleRule: 'type',
    },
  },
  { modules: /^@stylexjs\/stylex$/, habits: stylex, exports: { create: 'named', keyframes: 'keyframes' } },
  {
    modules: /^@mui\/|theme-ui|^@chakra-ui\//,
    habits: themed,
    exports: { SxProps: 'type', ThemeUIStyleObject: 'type', SystemStyleObject: 'type' },
  },
  { modules: /(?:styled-system|theme-ui)\/css$/, habits: themed, exports: { css: 'arguments', default: 'arguments' } },
  { modules: /^/, habits: component, exports: { CSSProperties: 'type' } },
];

export function libraryExport(module: string, name: string): { habits: Habits; shape: Shape } | undefined {
  const { habits, exports } =
    libraries.find((row) => Object.hasOwn(row.exports, name) && row.modules.test(module)) ?? {};
  const shape = exports?.[name];
  return habits && shape && { habits, shape };
}
