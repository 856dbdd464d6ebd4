/** A project with each kind of source. Each `top: red` is a mistake, and each `left: 0` a value to rewrite. */
export const project = {
  'src/plain.css': 'a {\n  top: red;\n  left: 0;\n}\n',
  'src/theme.scss': `@use 'sass:math';
$gap: 4px; // it's the gap
@mixin pad($n) { padding: math.div($gap, $n) }
a {
  @include pad(2);
  margin: $gap * 2;
  b { top: red; left: 0 }
}
`,
  'src/theme.less': `@gap: 4px;
// it's a "comment
.pad(@n) { padding: (@gap / @n) }
a {
  .pad(2);
  // and 'another
  top: red;
  left: 0;
}
`,
  'src/Card.vue': `<template>
  <p :style="{ top: gap }" style="left: 0; top: red">{{ gap }}</p>
</template>
<script setup>
const gap = '0';
</script>
<style scoped>
p { margin: v-bind(gap); top: red; left: 0 }
</style>
<style lang="scss">
$gap: 4px;
p { margin: $gap * 2; b { left: 0; top: red } }
</style>
<style lang="less">
// it's Less
p { @gap: 4px; margin: @gap; top: red; left: 0 }
</style>
`,
  'src/Card.svelte': `<script>let gap = 1 < 2;</script>
<p style="margin: {gap}px; top: red" style:color={gap}>{gap}</p>
<style>p { left: 0; top: red }</style>
`,
  'src/page.astro': `---
const gap = 4;
---
<p style={{ top: gap }}>{gap}</p>
<style>
  p { left: 0; top: red }
</style>
`,
  'index.html': `<!doctype html>
<style>/* <!-- */ p { top: red; left: 0 }</style>
<p style='left: 0; top: red'>é😀</p><p style="font-family: &quot;A&quot;; top: red; left: 0">
<p style="{{ all }}"><p style="right: <?php echo $a; ?>; top: red"><p style="<%= some %>; left: 0; {{ more }}; top: red">
<svg><style><![CDATA[ g { top: red; left: 0 } ]]></style></svg>
`,
  'src/button.jsx': `export const Button = styled.button\`
  top: red;
  \${(props) => props.flat && css\`left: 0; top: red;\`}
  margin: \${gap}px;
  left: 0;
\`;
export const slide = keyframes\`from { top: red } to { left: 0 }\`;
export default () => <Button />;
`,
  'src/link.tsx': `const gap: number = 4;
export const Link = styled(Base)<{ flat: boolean }>\`left: 0; top: red;\`;
export const Chained = styled.a
  .withConfig({ displayName: 'a' },)
  .attrs<{ flat: boolean }>((props) => ({ ...props }))
  .attrs({})\`left: 0; top: red;\`;
export const Wrapped = styled(Base).attrs({}).withConfig({})\`left: 0; top: red;\`;
export const spaced = css /* a
  */ \`top: red; left: 0;\`;
`,
};

/** Where the mistakes are, as `file:line:column`. */
export const mistakesIn = (files) =>
  Object.entries(files)
    .flatMap(([name, text]) =>
      text
        .replace('\uFEFF', '')
        .split('\n')
        .flatMap((line, index) =>
          [...line.matchAll(/(?<=top: )red/g)].map((match) => `${name}:${index + 1}:${match.index + 1}`),
        ),
    )
    .sort();

export const rewritten = (text) => text.replaceAll('left: 0', 'left: 0px');
