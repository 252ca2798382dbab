export type AttributePlace = "field" | "common" | "method" | "class" | "role" | "default";

export interface AttributeRule {
  places: AttributePlace[];
  /** What its parentheses hold. Without this it takes none. */
  takes?: "names" | "expressions" | "delegations";
  /** How many items the parentheses hold. With a minimum of 0 they may be left out. */
  min?: number;
  max?: number;
  /** The only names that it takes. */
  words?: string[];
  repeats?: boolean;
  /** The first expression is called. */
  takesFunction?: boolean;
  /**
   * On a class or role, the attributes that it gives to each `field`. Beside each stand the attributes of a field that
   * make it pass that field by.
   */
  givesFields?: Record<string, string[]>;
  /** A correct use, for error messages. */
  example: string;
}

const DATA: AttributePlace[] = ["field", "common"];
const DATA_OR_ALL_FIELDS: AttributePlace[] = [...DATA, "class", "role"];

/** Outside code uses a public field directly, so nothing can stand between. */
export const NEVER_PUBLIC: string[] = ["private", "reader", "writer", "lazy", "weak", "trigger"];

const RULES = {
  param: { places: ["field"], takes: "names", example: ':param or :param(name, "other-name")' },
  reader: {
    places: DATA_OR_ALL_FIELDS,
    takes: "names",
    givesFields: { reader: ["private", "public"] },
    example: ":reader or :reader(name)",
  },
  writer: { places: DATA, takes: "names", example: ":writer or :writer(setName)" },
  predicate: { places: DATA, takes: "names", max: 1, example: ":predicate or :predicate(hasName)" },
  clearer: { places: DATA, takes: "names", max: 1, example: ":clearer or :clearer(clearName)" },
  name: { places: DATA, takes: "names", min: 1, max: 1, example: ":name(publicName)" },
  public: {
    places: DATA_OR_ALL_FIELDS,
    takes: "names",
    max: 1,
    words: ["private", "protected"],
    givesFields: { public: NEVER_PUBLIC },
    example: ":public, :public(protected) or :public(private)",
  },
  private: { places: ["field"], example: ":private" },
  readonly: { places: DATA_OR_ALL_FIELDS, givesFields: { readonly: ["writer", "clearer"] }, example: ":readonly" },
  coerce: { places: DATA, takes: "expressions", min: 1, max: 1, takesFunction: true, example: ":coerce(Number)" },
  isa: { places: DATA, takes: "expressions", min: 1, example: ":isa(String, null)" },
  where: {
    places: DATA,
    takes: "expressions",
    min: 1,
    max: 2,
    repeats: true,
    takesFunction: true,
    example: ':where((n) => n > 0, "must be positive")',
  },
  checked: { places: DATA_OR_ALL_FIELDS, givesFields: { checked: ["private"] }, example: ":checked" },
  lazy: { places: DATA, example: ":lazy" },
  weak: { places: DATA, example: ":weak" },
  trigger: {
    places: DATA,
    takes: "expressions",
    min: 1,
    max: 1,
    takesFunction: true,
    example: ":trigger((value, old) => ...)",
  },
  handles: {
    places: DATA,
    takes: "delegations",
    min: 1,
    example: ":handles(get, forget: delete, get size, [Symbol.iterator])",
  },
  chains: { places: DATA, takes: "delegations", min: 1, example: ":chains(add: push)" },
  via: { places: DATA, takes: "names", min: 1, max: 1, example: ":via(Array)" },
  override: { places: ["method", ...DATA], example: ":override" },
  before: { places: ["method"], example: ":before" },
  after: { places: ["method"], example: ":after" },
  around: { places: ["method"], example: ":around" },
  when: { places: ["method"], takes: "expressions", min: 1, max: 1, example: ":when(n > 0)" },
  trusted: { places: ["method"], example: ":trusted" },
  does: { places: ["class", "role"], takes: "expressions", min: 1, example: ":does(Role, Other)" },
  super: { places: ["class"], takes: "expressions", example: ":super(message, ...rest)" },
  abstract: { places: ["class"], example: ":abstract" },
  sealed: { places: ["class"], example: ":sealed" },
  ignoreUnknown: { places: ["class"], example: ":ignoreUnknown" },
  lenient: { places: ["class"], example: ":lenient" },
  data: { places: ["class", "role"], example: ":data" },
  schema: {
    places: ["class", "role"],
    givesFields: { param: ["private", "lazy"], reader: ["private", "public"] },
    example: ":schema",
  },
  fixed: { places: ["default"], example: ":fixed" },
} satisfies Record<string, AttributeRule>;

export const ATTRIBUTES: ReadonlyMap<string, AttributeRule> = new Map(Object.entries(RULES));

/** Attributes from Perl's class systems, and what to write here. */
export const PERL_ATTRIBUTES: ReadonlyMap<string, string> = new Map([
  ["common", 'Put the keyword first: "common count = 0" or "common method make() {}".'],
  ["private", 'Common data is private already. For a method, write "#name() {}".'],
  ["ro", 'Write ":reader".'],
  ["rw", 'Write ":reader :writer".'],
  ["accessor", 'Write ":reader :writer".'],
  ["mutator", 'Write ":reader :writer".'],
  ["required", 'A ":param" with no initializer is required.'],
  ["default", 'Write the default as an initializer: "field x :param = 1".'],
  ["builder", 'Write an initializer: "field x :lazy = this.buildX()".'],
  ["init_arg", 'Write ":param(name)".'],
  ["weak_ref", 'Write ":weak".'],
  ["strict", "Remove it: unknown arguments are refused by default."],
  ["inheritable", 'Write ":reader(:trusted)" here, and "trust #name" in the subclass.'],
]);
