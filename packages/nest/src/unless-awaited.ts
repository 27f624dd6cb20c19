/** A subclass, since `await` does not call the `then` of a plain promise. */
class WatchedPromise<Value> extends Promise<Value> {
  static override get [Symbol.species](): PromiseConstructor {
    return Promise;
  }
  isAwaited = false;

  override then<Next, Recovered>(
    onValue?: ((value: Value) => Next | PromiseLike<Next>) | null,
    onReason?: ((reason: unknown) => Recovered | PromiseLike<Recovered>) | null,
  ): Promise<Next | Recovered> {
    this.isAwaited = true;
    return super.then(onValue, onReason);
  }
}

/** The same promise, but a rejection that nobody waits for goes to `handle`, and does not end the process. */
export function unlessAwaited<Value>(promise: Promise<Value>, handle: (error: unknown) => unknown): Promise<Value> {
  const watched = new WatchedPromise<Value>((resolve) => resolve(promise));
  void Promise.prototype.then.call(watched, undefined, (error) => watched.isAwaited || handle(error));
  return watched;
}
