/** Data as an ORM gives it: `a` is a field, `b` a getter, and `c` a method. `unread` must not run unless it is read. */
export class Order {
  a = 1;
  #total = 5;

  get b() {
    return this.#total;
  }

  get unread() {
    throw new Error('a getter has run that no template reads');
  }

  c() {
    return this.#total * 2;
  }
}
