/** What reflect-metadata adds to `Reflect`. Smaller stand-ins for it lack `deleteMetadata`. */
interface MetadataStore {
  getMetadata?(key: string, target: unknown): unknown;
  defineMetadata?(key: string, value: unknown, target: unknown): void;
  deleteMetadata?(key: string, target: unknown): void;
}

/**
 * A class decorator. Under `emitDecoratorMetadata` a generated constructor would hide the parent's parameter types
 * from dependency injection, though its class adds nothing to the call.
 */
export function inheritMetadata(target: unknown, _context?: unknown): void {
  const store = Reflect as MetadataStore;
  for (const key of ["design:type", "design:paramtypes"]) {
    if (store.deleteMetadata) store.deleteMetadata(key, target);
    else store.defineMetadata?.(key, store.getMetadata?.(key, Object.getPrototypeOf(target)), target);
  }
}
