declare module '*.art' {
  /** A template that uses `await`, or may include one that does, gives a promise of the string. */
  const render: {
    (data?: object): string;
    fragment(blocks: string): (data?: object) => string;
  };
  export default render;
}
