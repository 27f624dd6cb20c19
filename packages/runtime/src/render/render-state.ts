/** The key under which a feature keeps its `Value` in a render. A string, so that two copies of this package agree. */
export type StateKey<Value> = string & { readonly holds?: Value };

/** What all the templates of one render have in common. A feature adds its entry when the render first uses it. */
export class RenderState {
  private entries: Map<string, unknown> | undefined = undefined;

  get<Value>(key: StateKey<Value>): Value | undefined {
    return this.entries?.get(key) as Value | undefined;
  }

  set<Value>(key: StateKey<Value>, value: Value): Value {
    (this.entries ??= new Map()).set(key, value);
    return value;
  }
}
