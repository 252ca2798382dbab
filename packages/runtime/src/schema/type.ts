// A field's type at run time. Compiled code builds these with `scalarType`, `arrayType` and the like.
// Copies of the runtime pass types and readings to each other. Add to them; never rename or repurpose.

export type PathKey = string | number;

/** One problem with the data. */
export interface DataIssue {
  /** The keys that lead to it from the top. */
  path: PathKey[];
  message: string;
}

/** The state of one `from`, or of the check of one write. */
export interface Reading {
  /** Whether JSON's forms are converted, as a string is to a `Date`. Only `from` does that. */
  converts: boolean;
  refusesUnknown: boolean;
  /** The keys down to the object that is being read. The first is the root's, and belongs to no issue. */
  path: PathKey[];
  issues: DataIssue[];
  /** Counts the issues, and also the problems that a union keeps silent while it tries a member. */
  failures: number;
  /** How many unions are trying a member. */
  trials: number;
  /** Roughly how many values have been read. */
  steps: number;
  /** What some objects were read as, by type. */
  results: Map<unknown, Map<CheckedType, unknown>> | undefined;
}

export type JsonSchema = Record<string, unknown>;

export interface JsonSchemaWriter {
  /** It describes what `toJSON` gives, and not all that `from` takes. */
  isOutput: boolean;
  target: string;
  write(type: CheckedType): JsonSchema;
}

/** A type with neither `read` nor `readParts` accepts all that fits, as it is. */
export interface CheckedType {
  /** What messages say was expected. */
  label(): string;
  /** Whether the value is of the right kind, whatever is inside it. */
  fits(value: unknown, converts?: boolean): boolean;
  json(writer: JsonSchemaWriter): JsonSchema;
  /** Gives the value to store, or reports at `key`. */
  read?(value: unknown, reading: Reading, key: PathKey): unknown;
  /** The same for an object whose key is on the path already. */
  readParts?(value: object, reading: Reading): unknown;
  /** Set if it accepts these values and no others. */
  literals?: unknown[];
  properties?(): TypeProperty[];
}

/** Stands for a type that may not exist yet: a class further down the file, or an alias that mentions itself. */
export interface LaterType {
  find(): TypeReference;
  found: CheckedType | undefined;
}

export type TypeReference = CheckedType | LaterType;

/** A property of an object type, or a `:param` of a schema class. */
export interface TypeProperty {
  name: string;
  type: TypeReference;
  /** It may hold `undefined`. */
  optional?: boolean;
  /** The rest are for a `:param`. */
  defaulted?: boolean;
  aliases?: string[];
  coerced?: boolean;
  /** The values that `??=` or `||=` replaces by the default. */
  replaced?: unknown[];
}

export function laterType(find: () => TypeReference): LaterType {
  return { find, found: undefined };
}

export function resolveType(type: TypeReference): CheckedType {
  return "find" in type ? (type.found ??= resolveType(type.find())) : type;
}

/** Gives every type the same shape, so that the engine finds its members quickly. */
export function makeType(label: string, members: Omit<CheckedType, "label"> & Partial<CheckedType>): CheckedType {
  const { fits, json, read, readParts, literals, properties } = members;
  return { label: members.label ?? (() => label), fits, json, read, readParts, literals, properties };
}
