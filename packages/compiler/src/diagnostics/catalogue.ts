// Every compile error, grouped by its public code. Each says what is wrong, then what to write.
import type { Range } from "../text/range.ts";
import type { Fix } from "./error.ts";

export type DiagnosticCode =
  | "syntax"
  | "unknown_attribute"
  | "invalid_attribute"
  | "duplicate_field"
  | "duplicate_param"
  | "field_before_init"
  | "misplaced_member"
  | "await_in_construction"
  | "name_clash"
  | "no_instance"
  | "parameter_not_stored"
  | "inherited_field"
  | "self_assignment"
  | "constructor_conflict"
  | "multi_not_adjacent"
  | "readonly_field"
  | "unknown_argument"
  | "uncheckable_type"
  | "too_large";

export interface Problem<Code extends string = DiagnosticCode> {
  code: Code;
  message: string;
  fix?: Fix;
}

function problem(code: DiagnosticCode, message: string): Problem {
  return { code, message };
}

/** Adds the edit that an editor can offer, if there is a `text` to put in. */
export function withFix<T extends Problem<string>>(cause: T, { start, end }: Range, text: string | undefined): T {
  return text === undefined ? cause : { ...cause, fix: { start, end, text } };
}

function didYouMean(name: string | undefined, otherwise: string): string {
  return name === undefined ? otherwise : `Did you mean ${name}?`;
}

// syntax

export function parserError(message: string): Problem {
  return problem("syntax", message);
}

export function expected(what: string, example: string): Problem {
  return problem("syntax", `Expected ${what} here, as in "${example}".`);
}

export function wrongKeywords(found: string, fix: string): Problem {
  return problem("syntax", `"${found}" is not a kind of member. Write "${fix}".`);
}

export function perlDefinedOr(): Problem {
  return problem("syntax", '"//=" starts a comment in JavaScript. Write "??=".');
}

export function perlBlock(name: string, ours: string): Problem {
  return problem("syntax", `There is no ${name} block. Write "${ours} { ... }".`);
}

export function perlArrow(): Problem {
  return problem("syntax", '"->" is Perl\'s spelling. Write a dot, as in "this.name()".');
}

export function attributeAfterInitializer(name: string, keyword: string): Problem {
  const fix = `Attributes go before the initializer: "${keyword} x :${name} = 1".`;
  return problem("syntax", `":${name}" comes too late. ${fix}`);
}

export function heritageAfterAttributes(keyword: string): Problem {
  return problem("syntax", `"${keyword}" comes too late. Attributes go last: "class A ${keyword} B :sealed".`);
}

export function superWithoutColon(): Problem {
  return problem("syntax", `In a class's head, "super" is an attribute. Write ":super(...)".`);
}

export function attributeWithoutKeyword(name: string, isMethod: boolean): Problem {
  const [kind, fix] = isMethod ? ["method", `method name() :${name}`] : ["property", `field name :${name}`];
  return problem("syntax", `An ordinary ${kind} takes no attribute. Put the keyword in front: "${fix}".`);
}

export function spaceInAttribute(name: string): Problem {
  return problem("syntax", `An attribute has no space after its colon. Write ":${name}".`);
}

export function misplacedType(): Problem {
  const fix = 'Only a field or a method has one, before its attributes: "field x: number :param".';
  return problem("syntax", `A type cannot stand here. ${fix}`);
}

export function secondDeclarator(): Problem {
  const fix = 'Start a new "field", or list the names first: "field x, y :param = 0".';
  return problem("syntax", `The names of one declaration share their type, attributes and initializer. ${fix}`);
}

export function objectAsBlock(): Problem {
  return problem("syntax", 'Braces after a field are a block. For an object, write "= { ... }".');
}

export function signatureOutOfPlace(): Problem {
  const fix = 'Take an object here instead: "({ name })".';
  return problem(
    "syntax",
    `Only a field, a "method", ADJUST and SUPERARGS have a signature of named arguments. ${fix}`,
  );
}

export function entriesWithoutKeyword(): Problem {
  const fix = 'Put the keyword in front: "method name(:a)", or "common method" for a static one.';
  return problem("syntax", `An ordinary method takes no named arguments. ${fix}`);
}

export function restBeforeEntries(): Problem {
  const fix = 'Take an array, as in "(items, :name)".';
  return problem("syntax", `A rest parameter would take the object of named arguments too. ${fix}`);
}

export function positionIsOnlyAName(): Problem {
  const fix = 'Put a type, "?" or default on the field or entry that takes the argument, or give NEWARGS a body.';
  return problem("syntax", `A NEWARGS with no body lists only names. ${fix}`);
}

export function positionAfterLast(last: string): Problem {
  return problem("syntax", `${last} must come last in NEWARGS. For any other shape, give NEWARGS a body.`);
}

export function visibilityInJavaScript(word: string): Problem {
  const fix = "Remove it, or rename the file to .cor.";
  return problem("syntax", `"${word}" is for the type checker, and this file is JavaScript. ${fix}`);
}

export function mixedVisibility(line: number): Problem {
  const fix = `Start this overload as the one on line ${line} starts.`;
  return problem("syntax", `The overloads of NEWARGS must be all public, all protected or all private. ${fix}`);
}

export function publicFieldAsPrivate(name: string): Problem {
  return problem("syntax", `The field "${name}" is public, so there is no "#${name}". Leave out the "#".`);
}

export function jsxWithoutExtension(): Problem {
  return problem("syntax", "This looks like JSX, which this file cannot hold. Rename the file to .corx or .tsx.");
}

export function undeclaredPrivateName(name: string, meant: string | undefined): Problem {
  const fix = `Declare it with "field ${name}", or offer a parent's with ":reader(:trusted)" and say "trust #${name}" here.`;
  return problem("syntax", `This class has no "#${name}". ${didYouMean(meant && `"#${meant}"`, fix)}`);
}

export function superPrivate(): Problem {
  const fix = 'To call the trusted method that this one replaces, write "method #name(next) :trusted :around".';
  return problem("syntax", `"super" cannot reach a private name. ${fix}`);
}

export function repeatedParameter(name: string): Problem {
  return problem("syntax", `"${name}" stands twice in this list. Remove or rename one.`);
}

export function redeclaredVariable(name: string): Problem {
  return problem("syntax", `"${name}" is already declared in this scope. Rename one.`);
}

export function deletedVariable(): Problem {
  return problem("syntax", '"delete" works only on properties. To empty a field or variable, assign undefined.');
}

export function superCallInHook(hook: string): Problem {
  const fix =
    "Remove it. To choose the parent's arguments, return them from SUPERARGS, or beside a list write :super(...).";
  return problem("syntax", `The generated constructor calls "super()", so ${hook} cannot. ${fix}`);
}

export function incompleteName(): Problem {
  return problem("syntax", "This name is not complete. Check its quotes and escapes.");
}

export function cannotStandHere(): Problem {
  return problem("syntax", "This cannot stand here. Check the brackets before it.");
}

/** A token in a message. Undefined is the end of the file. */
function token(text: string | undefined): string {
  if (text === undefined) return "the end of the file";
  const short = text.length > 30 ? `${text.slice(0, 27)}...` : text;
  return /^["']/.test(short) ? short : `"${short}"`;
}

export function unexpected(found: string | undefined, wanted: string | undefined): Problem {
  if (wanted) return problem("syntax", `Expected "${wanted}" here, but found ${token(found)}.`);
  return problem("syntax", `Did not expect ${token(found)} here. Remove it, or finish what comes before it.`);
}

export function missingOperand(found: string | undefined, operator: string): Problem {
  return problem("syntax", `Something is missing between "${operator}" and ${token(found)}. Finish the expression.`);
}

export function runOn(found: string | undefined, previous: string): Problem {
  const fix = 'Put an operator or a ";" between them.';
  return problem("syntax", `Did not expect ${token(found)} after ${token(previous)}. ${fix}`);
}

export function neverClosed(bracket: string): Problem {
  return problem("syntax", `This "${bracket}" is never closed. Add the closing bracket.`);
}

export function quoteNeverClosed(quote: string): Problem {
  return problem("syntax", `This text is never closed. Add a ${quote} at its end.`);
}

export function unfinished(last: string): Problem {
  return problem("syntax", `Something is missing after ${token(last)}. Finish the line.`);
}

export function unclosedBefore(found: string | undefined, bracket: string, line: number): Problem {
  return problem("syntax", `Did not expect ${token(found)} here. Close the "${bracket}" on line ${line}.`);
}

export function neverOpened(bracket: string, line?: number): Problem {
  const subject = line === undefined ? `This "${bracket}"` : `The "${bracket}" on line ${line}`;
  return problem("syntax", `${subject} closes nothing. Remove it, or add the opening bracket.`);
}

export function typeInJavaScript(): Problem {
  return problem(
    "syntax",
    "This file is JavaScript, so it takes no types. Remove the type, or rename the file to .cor or .corx.",
  );
}

export function fieldNamedConstructor(): Problem {
  return problem("syntax", 'A field cannot be named "constructor". Choose another name.');
}

export function entryNeedsLocal(name: string): Problem {
  return problem("syntax", `"${name}" cannot name a variable. Write ":${name} as value".`);
}

export function namelessClassParameters(): Problem {
  return problem("syntax", 'A class with parameters needs a name, on the line of "class". Write "class Name(...)".');
}

export function reservedParameter(name: string): Problem {
  const fix = `Choose another name. For a getter called "${name}", write "field value :reader(${name})".`;
  return problem("syntax", `"${name}" cannot name a parameter. ${fix}`);
}

export function afterRestParameter(): Problem {
  return problem("syntax", 'A rest comes last, with no "?", default or comma after it. Write "field ...items)".');
}

export function entryInClassParameters(): Problem {
  const fix = 'Write "field name" here, or for a named argument "field name :param" in the body, with no list.';
  return problem("syntax", `A class's parameters are positions. ${fix}`);
}

/** `modifiers` are TypeScript's, as written. */
export function parameterProperty(modifiers: string): Problem {
  const visibility = /private|protected/.exec(modifiers)?.[0];
  const kind = visibility === "private" ? "" : visibility ? " :public(protected)" : " :public";
  const fix = `field name${kind}${modifiers.includes("readonly") ? " :readonly" : ""}`;
  return problem(
    "syntax",
    `In a class's parameters only "field" stores. In place of "${modifiers} name", write "${fix}".`,
  );
}

export function attributeOnPlainParameter(name: string): Problem {
  return problem(
    "syntax",
    `A plain parameter takes no attribute. Each item needs its own keyword: "field name :${name}".`,
  );
}

export function fieldInConstructor(): Problem {
  const fix = 'Move the list to the head, as in "class Name(field x)", and the constructor\'s code to ADJUST.';
  return problem("syntax", `A constructor takes no "field". ${fix}`);
}

export function argumentsInConstruction(keyword: string): Problem {
  if (keyword === "class") return problem("syntax", 'There is no "arguments" here. End the list with "...rest".');
  const takesSignature = ["field", "ADJUST", "SUPERARGS"].includes(keyword);
  const fix = takesSignature
    ? 'Name what you need in a signature: "(:name, ...rest)". Beside a list of parameters, end that with "...rest".'
    : "Nothing is passed to this code.";
  return problem("syntax", `There is no "arguments" here. ${fix}`);
}

// unknown_attribute

export function extendsAsAttribute(): Problem {
  return problem("unknown_attribute", 'There is no attribute ":extends". Leave out the colon: "class A extends B".');
}

/** `known` are the attributes that could stand in its place. */
export function unknownAttribute(
  name: string,
  meant: string | undefined,
  known: string[],
  takesType: boolean,
): Problem {
  const otherwise = takesType
    ? `For a type, put the space after the colon: "x: ${name}". Otherwise remove it.`
    : `Here you can write ${known.map((each) => `:${each}`).join(", ")}.`;
  const fix = didYouMean(meant && `":${meant}"`, otherwise);
  return problem("unknown_attribute", `There is no attribute ":${name}". ${fix}`);
}

export function perlAttribute(name: string, advice: string): Problem {
  return problem("unknown_attribute", `":${name}" is Perl's spelling. ${advice}`);
}

// invalid_attribute

export function repeatedAttribute(name: string, takesList: boolean): Problem {
  const fix = takesList ? `List everything in one: ":${name}(a, b)".` : "Remove one.";
  return problem("invalid_attribute", `":${name}" is given twice. ${fix}`);
}

export function attributeOutOfPlace(name: string, place: string, places: string[]): Problem {
  const phrase = (kind: string): string => (kind === "common" ? "common data" : `a ${kind}`);
  const fix =
    name === "trusted" && (place === "field" || place === "common")
      ? 'Write ":reader(:trusted)" or ":writer(:trusted)".'
      : `It belongs on ${places.map(phrase).join(" or ")}; remove it here.`;
  return problem("invalid_attribute", `":${name}" cannot stand on ${phrase(place)}. ${fix}`);
}

export function isaOnClass(parent: string): Problem {
  return problem("invalid_attribute", `":isa" on a class is Perl's spelling. Write "extends ${parent}".`);
}

export function malformedAttribute(name: string, example: string): Problem {
  return problem("invalid_attribute", `":${name}" does not take this form. Write it as ${example}.`);
}

export function attributeNeeds(subject: string, need: string): Problem {
  return problem("invalid_attribute", `${subject} needs ${need}.`);
}

export function attributesExclude(first: string, second: string, fix: string): Problem {
  return problem("invalid_attribute", `${first} cannot go with ${second}. ${fix}`);
}

export function notInList(name: string): Problem {
  const fix = name === "param" ? "The item is an argument already; remove it." : "Declare a lazy field in the body.";
  return problem("invalid_attribute", `":${name}" cannot stand in a class's parameters. ${fix}`);
}

export function typeInIsa(fix: string): Problem {
  return problem("invalid_attribute", `":isa" takes values, not types. Write ":isa(${fix})".`);
}

export function unknownKind(kind: string, meant: string | undefined, known: string[]): Problem {
  const fix = `${didYouMean(meant && `"${meant}"`, `The kinds are ${known.join(", ")}.`)} The option "handlers" adds more.`;
  return problem("invalid_attribute", `There is no :via kind "${kind}". ${fix}`);
}

export function localFieldTakesNoAttribute(): Problem {
  const fix = 'Write "field name = expression", or move it to the class body.';
  return problem("invalid_attribute", `A field inside a method takes no attribute, signature or block. ${fix}`);
}

// duplicate_field, duplicate_param, name_clash

export function duplicateField(name: string, line: number): Problem {
  return problem("duplicate_field", `"${name}" is already declared in this class, on line ${line}. Rename one.`);
}

export function duplicateParam(name: string, field: string): Problem {
  const fix = 'Give one another name, with ":param(other)".';
  return problem("duplicate_param", `The argument "${name}" already sets the field "${field}". ${fix}`);
}

export function repeatedPosition(name: string, first: string): Problem {
  return problem("duplicate_param", `"${name}" and "${first}" are two names of one argument. Remove one.`);
}

export function nameClash(name: string, other: string, line: number): Problem {
  return problem("name_clash", `"${name}" is already taken by ${other} on line ${line}. Rename or remove one.`);
}

export function givenTwice(what: string, line: number): Problem {
  return problem("name_clash", `This class already has ${what}, on line ${line}. Remove one.`);
}

export function reservedMemberName(name: string): Problem {
  return problem("name_clash", `Every class already has "${name}". Give this member another name.`);
}

// field_before_init

export function fieldBeforeInit(name: string, canBeLazy: boolean): Problem {
  const fix = canBeLazy ? 'Move its declaration up, or make it ":lazy".' : "Move its declaration up.";
  return problem("field_before_init", `The field "${name}" is read before it is initialized. ${fix}`);
}

export function localFieldBeforeInit(name: string): Problem {
  return problem("field_before_init", `The field "${name}" is used before its declaration. Move the declaration up.`);
}

export function propertyReadsField(name: string): Problem {
  const fix = 'Declare this property as "field name :public", or set it in ADJUST.';
  return problem("field_before_init", `Ordinary properties initialize before the field "${name}" is set. ${fix}`);
}

// misplaced_member

export function abstractInConcrete(name: string): Problem {
  return problem("misplaced_member", `The method "${name}" has no body. Give it one, or mark the class ":abstract".`);
}

export function notInRole(what: string, instead?: string): Problem {
  const fix = instead ? `Write "${instead}".` : "Move it to the class that does the role.";
  return problem("misplaced_member", `A role cannot have ${what}. ${fix}`);
}

export function superArgsWithoutParent(): Problem {
  return problem(
    "misplaced_member",
    'This class has no parent to take what SUPERARGS passes. Add "extends", or remove it.',
  );
}

export function roleAsExpression(): Problem {
  return problem("misplaced_member", 'A role is a declaration. Write "role Name { ... }" as a statement of its own.');
}

export function bareBlock(): Problem {
  const fix = 'Write "ADJUST { ... }" to run it for each instance, or "static { ... }" to run it once.';
  return problem("misplaced_member", `A bare block cannot stand in a class body. ${fix}`);
}

export function localFieldOutsideMethod(): Problem {
  const fix = 'Move it to the class body, or use "let".';
  return problem("misplaced_member", `"field" can stand only in a class body or in an instance method. ${fix}`);
}

export function commonOutsideClassBody(): Problem {
  return problem("misplaced_member", '"common" can stand only in a class body. Move it there, or use "let".');
}

export function ambientClass(): Problem {
  const fix = 'Remove "declare", or describe the class with ordinary members.';
  return problem("misplaced_member", `A declared class has no code, so it cannot hold Corinna's syntax. ${fix}`);
}

export function decoratorOnCorinnaMember(what: string): Problem {
  const fix = what === "a private field" ? 'Add ":public", or remove the decorator.' : "Remove it.";
  return problem("misplaced_member", `A decorator cannot stand on ${what}. ${fix}`);
}

export function reservedMethod(name: string): Problem {
  return problem("misplaced_member", `The name ${name} is reserved. Write "${name}" with no keyword, or rename it.`);
}

export function methodNamedConstructor(): Problem {
  return problem("misplaced_member", 'A "method" cannot be the constructor. Write "ADJUST { ... }".');
}

// the rest

/** `member` is the keyword of the member that would pause. */
export function awaitInConstruction(pause: string, member?: string): Problem {
  const code = "await_in_construction";
  if (member === "DESTRUCT") {
    const fix = pause === "await" ? 'Write "async DESTRUCT", and hold the object with "await using".' : "Remove it.";
    return problem(code, `DESTRUCT cannot pause at "${pause}". ${fix}`);
  }
  if (member === "common") {
    return problem(code, `Defining a class cannot pause at "${pause}". Wait above the class, or store the promise.`);
  }
  if (member === "when") return problem(code, `A ":when" test cannot pause at "${pause}". Wait in the method's body.`);
  const inBlock = member === "ADJUST" && pause === "await" ? 'Write "async ADJUST"' : 'Wait in an "async ADJUST"';
  const fix = `${inBlock}, and make the object with "await Class.create(...)".`;
  return problem(code, `Construction cannot pause at "${pause}". ${fix}`);
}

export function noInstance(name: string, place: string, isCheck: boolean, canBeCommon: boolean): Problem {
  const move = isCheck
    ? "Compare fields with each other in ADJUST or a :trigger"
    : "Move this code to an instance method or ADJUST";
  const fix = canBeCommon ? `${move}, or make it "common ${name}".` : `${move}.`;
  return problem("no_instance", `There is no instance in ${place}, so the field "${name}" is out of reach. ${fix}`);
}

export function thisInCheck(): Problem {
  const fix = "Compare fields with each other in ADJUST or a :trigger.";
  return problem("no_instance", `The arguments of :coerce, :isa and :where have no instance, so no "this". ${fix}`);
}

export function thisInParameters(word = "this"): Problem {
  const fix = "Move this code to a field's initializer or to ADJUST.";
  return problem(
    "no_instance",
    `There is no instance yet in a class's parameters or ":super", so no "${word}". ${fix}`,
  );
}

export function parameterNotStored(name: string, isName: boolean): Problem {
  const cause = `The parameter "${name}" is not stored, so only ":super", ADJUST and initializers that run with them see it.`;
  const fix = isName ? `Write "field ${name}" in the list.` : `Store it in the body: "field ${name} = ${name}".`;
  return problem("parameter_not_stored", `${cause} ${fix}`);
}

export function parameterInExtends(name: string, attribute: string): Problem {
  const cause = `This calls a mixin, once, when the parameter "${name}" has no value.`;
  return problem(
    "parameter_not_stored",
    `${cause} To pass it to the parent's constructor, write "extends Parent ${attribute}".`,
  );
}

export function parameterInRole(name: string): Problem {
  const fix = "Let the role require a method that gives the value, or rename the parameter.";
  return problem("parameter_not_stored", `Roles are applied once, when the parameter "${name}" has no value. ${fix}`);
}

export interface WayToField {
  spelling: string;
  /** The name that the class must trust first. */
  trust?: string;
  /** The attribute that the field needs first. */
  lacks?: string;
}

export function inheritedField(name: string, owner: string, way: WayToField): Problem {
  const use = `${way.trust ? `say "trust #${way.trust}" here, and ` : ""}write "${way.spelling}"`;
  const fix = way.lacks
    ? `Give it "${way.lacks}" in ${owner}, and ${use}.`
    : way.trust
      ? `To reach it, ${use}.`
      : `Did you mean "${way.spelling}"?`;
  return problem("inherited_field", `"${name}" is private to ${owner}, so here it would mean a global. ${fix}`);
}

export function inheritedPublicField(name: string, owner: string, spelling: string): Problem {
  const cause = `The bare name "${name}" works only inside ${owner}, so here it would mean a global.`;
  return problem("inherited_field", `${cause} Write "${spelling}".`);
}

export function readonlyWrite(name: string, isCommon: boolean): Problem {
  const places = isCommon
    ? "its initializer"
    : "its initializer, or on this instance directly in ADJUST or the constructor";
  return problem(
    "readonly_field",
    `"${name}" can be written only in ${places}. Move the write, or remove ":readonly".`,
  );
}

export function readonlyMember(member: string, isCopied = false): Problem {
  const how = isCopied ? "stores a changed copy, because the field has a check or trigger" : "writes the field";
  return problem("readonly_field", `${member} ${how}, but it is ":readonly". Remove one of them.`);
}

export function unknownPosition(name: string, meant: string | undefined): Problem {
  const fix = didYouMean(meant && `"${meant}"`, 'Take it with ":param" on a field, or with an entry of a signature.');
  return problem("unknown_argument", `Nothing in this class's hierarchy takes the argument "${name}". ${fix}`);
}

export function fixedPosition(name: string, line: number): Problem {
  const fix = 'Remove the position, or the ":fixed".';
  return problem("unknown_argument", `The default on line ${line} is fixed, so no caller can pass "${name}". ${fix}`);
}

export function selfAssignment(name: string, spelling: string | undefined): Problem {
  const fix = spelling ? `Write "${spelling} = ${name}".` : "Rename the parameter.";
  return problem("self_assignment", `The parameter "${name}" hides the field, so this assigns it to itself. ${fix}`);
}

export function constructorConflict(feature: string): Problem {
  const fix = 'Move the constructor\'s code to ADJUST, and name its parameters as in "NEWARGS (a, b);".';
  return problem("constructor_conflict", `A class with its own constructor cannot use ${feature}. ${fix}`);
}

export function constructorBesideList(): Problem {
  const fix =
    'Move its code to ADJUST, and its call of the parent to ":super(...)". Or remove the list, and write "field x :param" for named arguments.';
  return problem(
    "constructor_conflict",
    `The class's parameters make its constructor, so it cannot have another. ${fix}`,
  );
}

export function listConflict(feature: string): Problem {
  const fix = 'Remove it, or take named arguments in place of the list: "class A { field x :param; NEWARGS (x); }".';
  return problem("constructor_conflict", `A class with a list of parameters cannot use ${feature}. ${fix}`);
}

export function multiNotAdjacent(name: string, line: number): Problem {
  const fix = `Move this one next to the variant on line ${line}.`;
  return problem("multi_not_adjacent", `The variants of "${name}" must stand together. ${fix}`);
}

export function fileTooLarge(): Problem {
  return problem("too_large", "This file is larger than 16 MB. Move its Corinna classes to a smaller file.");
}

export function nestedTooDeeply(): Problem {
  return problem(
    "too_large",
    "The code here nests or chains deeper than the parser can follow. Split it into smaller statements.",
  );
}

// uncheckable_type

const GIVE_ISA = 'Give it ":isa(...)", which replaces the check of its type';

/** `line` is set if `part` is not in the field's own annotation. */
export function uncheckableType(field: string, part: string, reason: string, line?: number): Problem {
  const short = part.length > 40 || part.includes("\n") ? `${part.slice(0, 37).split("\n")[0]!.trimEnd()}...` : part;
  const where = line === undefined ? "" : ` on line ${line}`;
  return problem("uncheckable_type", `"${field}" cannot be checked: "${short}"${where} ${reason}. ${GIVE_ISA}.`);
}

export function noTypeToCheck(field: string, isTypeScript: boolean): Problem {
  const fix = isTypeScript
    ? `Write one, as in "field ${field}: string", or give it ":isa(...)".`
    : 'In JavaScript, give it ":isa(...)", as in ":isa(String)".';
  return problem("uncheckable_type", `"${field}" has no type to check. ${fix}`);
}
