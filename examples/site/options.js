/** The options that every server gives Onca. The shared values come from `visitOf`. */
export const options = { escape: 'context', shared: ['csrf', 'locale', 't'] };
