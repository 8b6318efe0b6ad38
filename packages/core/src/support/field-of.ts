/** A field's value, which may come from a class's getter but not from `Object.prototype`. */
export const fieldOf = (object: object, key: string): unknown =>
  key in Object.prototype && !Object.hasOwn(object, key) ? undefined : Reflect.get(object, key);
