import { table } from '../table.js';

table(
  'a mistake is tolerated only as far as an engine takes it',
  `
    align-self: last center
    align-self: last last baseline           -> invalid(unexpected-value)
    align-self: first auto                   -> invalid(unexpected-value)
    align-items: last stretch                -> invalid(unexpected-value)
    align-content: first center
    align-content: last center               -> invalid(unexpected-value)
    justify-items: last safe left
    justify-items: last legacy               -> invalid(unexpected-value)
    place-self: center last center
    place-self: last last baseline           -> invalid(unexpected-value)
    place-content: center first center       -> invalid(unexpected-value)
    speak-as: normal digits
    speak-as: normal spell-out               -> invalid(unexpected-value)
    animation-trigger: --a play --b
    animation-trigger: --a                   -> invalid(missing-value)
`,
);
