/** The syntaxes that `@property` gives variables. https://drafts.css-houdini.org/css-properties-values-api-1/#syntax-strings */
import type { AtRule, Declaration } from 'postcss';

/** A syntax string is a small part of the value definition syntax. With any other text, the rule registers nothing. */
const syntaxComponent =
  /^\s*(<(angle|color|custom-ident|image|integer|length|length-percentage|number|percentage|resolution|string|time|url|transform-function|transform-list)>|[a-z_][\w-]*)[+#]?\s*$/i;

/** Nothing for `*`, or for a rule that registers nothing. */
export function syntaxOf({ nodes = [] }: AtRule): string | undefined {
  const descriptor = nodes.findLast(
    (node): node is Declaration => node.type === 'decl' && node.prop.toLowerCase() === 'syntax',
  );
  const syntax = /^(["'])([^]*)\1$/.exec(descriptor?.value ?? '')?.[2];
  return syntax?.split('|').every((component) => syntaxComponent.test(component)) ? syntax.trim() : undefined;
}

/** Values of each type, of which one is valid wherever the type is. */
const samples = new Map(
  Object.entries({
    '<angle>': ['1deg'],
    '<color>': ['rgb(0, 0, 0)'],
    '<image>': ['url("a")'],
    '<integer>': ['1', '2'],
    '<length>': ['1px'],
    '<length-percentage>': ['1px', '1%'],
    '<number>': ['1', '2'],
    '<percentage>': ['1%'],
    '<resolution>': ['1x'],
    '<string>': ['"liga"'],
    '<time>': ['1s'],
    '<url>': ['url("a")'],
    '<transform-function>': ['scale(1)'],
    '<transform-list>': ['scale(1)'],
  }),
);

/** Nothing where it takes any name, which may be any keyword. */
export function samplesOf(syntax: string): string[] | undefined {
  if (syntax.includes('<custom-ident>')) return undefined;
  return syntax.split('|').flatMap((component) => {
    const [, type = '', multiplier] = /^\s*(.*?)([+#]?)\s*$/.exec(component) ?? [];
    const counts = multiplier ? [1, 2, 3, 4, 6] : [1];
    const items = samples.get(type.toLowerCase()) ?? [type];
    return items.flatMap((item) =>
      counts.map((count) =>
        Array<string>(count)
          .fill(item)
          .join(multiplier === '#' ? ', ' : ' '),
      ),
    );
  });
}
