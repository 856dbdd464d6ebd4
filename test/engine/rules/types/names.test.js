import { table } from '../../../table.js';

table(
  'one plain family name loses its quotes, and several words get them',
  `
    font-family: 'Inter', Times  New Roman, SERIF        -> Inter, "Times New Roman", serif
    font-family: "serif", "inherit", "-apple-system", -apple-system, "Font 5"
    font-family: serif Pro                               -> invalid(broken-rule)
    font-family: Math Sans
    font-family: Arial, inherit                          -> invalid(missing-value)
`,
);

table(
  'OpenType tags have four characters',
  `
    font-feature-settings: "liga" on, "smcp" off         -> "liga", "smcp" 0
    font-feature-settings: "lig"                         -> invalid(broken-rule)
    font-language-override: "ENG "                       -> "ENG"
`,
);

table(
  'authors’ names keep their case, and may not be reserved words',
  `
    animation-name: SlideUp, valueOf, constructor
    animation-name: "a", "none", "ease"                  -> a, "none", "ease"
    counter-reset: Step b 2                              -> Step 0 b 2
    content: counter(a, DECIMAL) counter(a, Upper-Roman) -> counter(a) counter(a, upper-roman)
    will-change: none                                    -> invalid(unexpected-value)
    container-name: a and                                -> invalid(unexpected-value)
    grid-template-rows: [span] 1px                       -> invalid(unexpected-value)
`,
);

table(
  'strings and identifiers are escaped as CSSOM does',
  String.raw`
    content: 'a "b" \'c\''                               -> "a \"b\" 'c'"
    content: "\41 \a"                                    -> "A\a "
    animation-name: \31 a, \-, a\.b
    color: \72 ed                                        -> red
`,
);

table(
  'an escape that the file depends on stays an escape',
  String.raw`
    content: "\F101"                                     -> "\f101"
    content: "\e9 a"
    content: "\3c/style>"                                -> "\3c /style>"
    content: "<\/STYLE>"                                 -> "\3c /STYLE>"
`,
);

table(
  'each escape stays one, though the same character stands unescaped beside it',
  String.raw`
  font-family: "宋体", "\5B8B\4F53" -> "宋体", "\5b8b\4f53"
  font-family: \5B8B\4F53, 宋体     -> \5b8b\4f53 , 宋体
  content: "é\E9\é\\e9"            -> "é\e9é\\e9"
  `,
);
