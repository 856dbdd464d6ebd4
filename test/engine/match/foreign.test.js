import { table } from '../../table.js';

table(
  'what is not ours to judge is skipped',
  String.raw`
    --a: #FFF                                -> skipped(custom-property)
    margin: 0 var(--a, )                     -> skipped(substitution)
    top: calc(env(safe-area-inset-top) + 1)  -> skipped(substitution)
    top: --double(1px)                       -> skipped(substitution)
    -webkit-flex: 1                          -> skipped(vendor-prefix)
    mso-hide: all                            -> skipped(vendor-prefix)
    display: -ms-flexbox                     -> skipped(vendor-prefix)
    color: red\9                             -> skipped(browser-hack)
    font-family: a\9                         -> skipped(browser-hack)
    color: red !ie                           -> skipped(browser-hack)
    filter: progid:DXImageTransform.Microsoft.Blur() -> skipped(browser-hack)
    color: theme(colors-red)                 -> skipped(foreign-function)
    animation: local(a) 1s                   -> skipped(foreign-function)
    width: $a * 2                            -> skipped(preprocessor)
    background: url($a)                      -> skipped(preprocessor)
    content: '#{$a}'                         -> skipped(preprocessor)
    color: {{ ink }}                         -> skipped(preprocessor)
    background: url({{a}})                   -> skipped(preprocessor)
    background: url(/a/<%= b 'c' %>)         -> skipped(preprocessor)
    filter: alpha(opacity=50)                -> skipped(browser-hack)
    composes: a from "b"                     -> skipped(css-modules)
`,
);

table(
  'a substitution function must name something',
  `
    color: var(a)                            -> invalid(malformed-substitution)
    color: var()                             -> invalid(malformed-substitution)
    color: var(--a red)                      -> invalid(malformed-substitution)
    color: var(--a, var(b))                  -> invalid(malformed-substitution)
    color: var($name)                        -> skipped(substitution)
`,
);

table(
  'the head of env(), attr() and inherit() holds a name, and only what may qualify it',
  `
    top: env(safe-area-inset-top - 4px, 0px) -> invalid(malformed-substitution)
    top: env(safe-area-inset-top 0px)        -> invalid(malformed-substitution)
    top: env("safe-area-inset-top")          -> invalid(malformed-substitution)
    top: env(a -1)                           -> invalid(malformed-substitution)
    top: env(a 1.0)                          -> invalid(malformed-substitution)
    top: var(--a, env(a b))                  -> invalid(malformed-substitution)
    content: attr("title")                   -> invalid(malformed-substitution)
    content: attr(xlink:href)                -> invalid(malformed-substitution)
    top: attr(a b c)                         -> invalid(malformed-substitution)
    top: inherit(a)                          -> invalid(malformed-substitution)
    top: env(viewport-segment-top 0 1, 0px)  -> skipped(substitution)
    top: env($name)                          -> skipped(substitution)
    top: attr(a px, 0px)                     -> skipped(substitution)
    top: attr(a %)                           -> skipped(substitution)
    top: attr(a type(<length>))              -> skipped(substitution)
    content: attr(xlink|href)                -> skipped(substitution)
    top: inherit(--a, 0px)                   -> skipped(substitution)
`,
);

table(
  'beside var() or env(), an engine keeps a function that it does not know',
  `
    top: attr(1) var(--a)                    -> skipped(substitution)
    top: attr(1, env(a))                     -> skipped(substitution)
    top: if() var(--a)                       -> skipped(substitution)
    top: env(a b) var(--a)                   -> invalid(malformed-substitution)
`,
);
