// What an editor says about Corinna's own words.
import { ATTRIBUTES } from "@corinna/compiler";
import type { Options } from "@corinna/compiler";
import { BUILT_IN, NEW_KIND } from "@corinna/compiler/tooling";

export interface Word {
  name: string;
  /** A correct use. */
  example: string;
  meaning: string;
}

const word = (name: string, example: string, meaning: string): Word => ({ name, example, meaning });

export const FIELD: Word = word(
  "field",
  "field name: Type :param = value;",
  "Private data of each instance. The class's code uses it by its bare name.",
);

/** The words that start a member. */
export const MEMBER_KEYWORDS: readonly Word[] = [
  FIELD,
  word("common", "common count = 0;", "Data or a method that belongs to the class, and not to an instance."),
  word(
    "method",
    "method name(parameters) :attribute {}",
    "A method that can take attributes. With no body, it must be provided by another class.",
  ),
  word(
    "multi",
    "multi method name(parameters) :when(test) {}",
    "One of several variants of a method. The first that fits the arguments runs.",
  ),
  word("default", "default name = value;", "A new default for an argument of a parent or role."),
  word("trust", "trust #name;", "Takes up a trusted member that a parent or role offers."),
  word(
    "ADJUST",
    "ADJUST (:name = value) {}",
    "Runs during construction, once every field is set. It can take named arguments of its own. With `async`, `create` replaces `new`.",
  ),
  word("NEWARGS", "NEWARGS (x, y);", "Turns the arguments of `new` into named arguments."),
  word("SUPERARGS", "SUPERARGS (:message);", "Gives the arguments for the parent's constructor."),
  word("DESTRUCT", "DESTRUCT {}", "Runs when the instance is disposed of, as at the end of a `using` block."),
];

/** The words that may follow a member's first, as in `common method`. */
export function keywordsAfter(first: string): Word[] {
  const names = new Map([
    ["common", ["method", "multi"]],
    ["multi", ["method"]],
  ]).get(first);
  return MEMBER_KEYWORDS.filter(({ name }) => names?.includes(name));
}

/** TypeScript would offer these, but the view has a class's parameters elsewhere. */
export const AFTER_CLASS_PARAMETERS: readonly Word[] = [
  word("extends", "extends Parent :super(arguments)", "The parent, whose constructor gets the arguments of `:super`."),
  word("implements", "implements Interface", "A type that the instances must have."),
];

export const ROLE: Word = word("role", "role Name {}", "A set of members that any class can take with `:does`.");

const ATTRIBUTE_MEANINGS: Record<string, string> = {
  param:
    "A named argument of the constructor sets the field. It is required, unless the field is optional or has an initializer.",
  reader: "A getter for the field.",
  writer: "A setter for the field. With a name, a method that sets it and returns `this`.",
  predicate: "A getter `hasX`, true unless the value is `undefined`.",
  clearer: "A method `clearX()` that stores `undefined` and returns `this`.",
  name: "The name that the field's argument and accessors start from, in place of its own.",
  public: "Stores the field as an ordinary own property, which `private` or `protected` hides from the type checker.",
  private: "Keeps the field out of the attributes that its class gives to all fields, apart from `:readonly`.",
  readonly: "Allows writes only during construction.",
  coerce: "Converts each incoming value.",
  isa: "The value must match one of these classes or schemas.",
  where: "The function must give a truthy result for the value.",
  checked: "The field's type is its check, for every write.",
  lazy: "The initializer runs at the first read, unless a value was passed or written before that.",
  weak: "Holds an object without keeping it alive.",
  trigger: "Calls the function with the new and the old value after each write.",
  handles: "Makes members that pass on to the field's value.",
  chains: "Makes methods that call the field's value, and return `this`.",
  via: "Gives `:handles` and `:chains` a table of operations.",
  override: "States that this replaces a member of a parent or role.",
  before: "Runs before the method of this name, with the same arguments.",
  after: "Runs once the method of this name has returned.",
  around: "Runs in place of the method of this name, which it gets as its first parameter.",
  when: "The variant fits only if this holds. It sees the parameters.",
  trusted: "Opens the member to subclasses and to a role's consumers, which say `trust #name`.",
  does: "Takes the members of these roles.",
  super: "The arguments for the parent's constructor. They see the class's parameters.",
  abstract: "`new` refuses the class, and it may have methods with no body.",
  lenient: "Takes a required argument that is left out as `undefined`. The types still require it.",
  ignoreUnknown: "Drops a named argument that nothing takes, where the constructor would refuse it.",
  sealed: "Freezes the class's methods.",
  data: "The `:param` fields describe the whole object, which gains `toJSON()` and `with()`.",
  schema: "A `:data` class whose fields are checked arguments with readers. `from` builds it out of unknown data.",
  fixed: "A caller may no longer pass the argument.",
};

/** Those that can stand at a place, or all. */
export function attributeWords(place?: string): Word[] {
  return [...ATTRIBUTES]
    .filter(([, { places }]) => !place || places.some((each) => each === place))
    .map(([name, { example, places }]) => {
      const isForAll = (place === "class" || place === "role") && places.includes("field");
      return word(name, example, `${isForAll ? "For all its fields: " : ""}${ATTRIBUTE_MEANINGS[name] ?? ""}`);
    });
}

/** What an attribute takes from a fixed list, as in `:public(protected)`. */
export function choiceWords(attribute: string): Word[] {
  const { words = [] } = ATTRIBUTES.get(attribute) ?? {};
  return words.map((name) => word(name, `:${attribute}(${name})`, ATTRIBUTE_MEANINGS[attribute] ?? ""));
}

/** The kinds that `:via` takes. */
export function kindWords({ handlers }: Options): Word[] {
  return Object.keys({ ...BUILT_IN, ...handlers }).map((kind) => {
    const names = operationWords(kind, { handlers }).map(({ name }) => `\`${name}\``);
    return word(kind, `:via(${kind})`, `Its operations are ${names.join(", ")}.`);
  });
}

export function operationWords(kind: string, { handlers }: Options): Word[] {
  const templates = { ...(Object.hasOwn(BUILT_IN, kind) ? BUILT_IN[kind] : NEW_KIND), ...handlers?.[kind] };
  const meaning = `An operation of \`:via(${kind})\`. \`$value\` is the field.`;
  return Object.entries(templates).map(([name, template]) => word(name, `${name}: ${template}`, meaning));
}
