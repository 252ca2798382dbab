import type { ItemAt, OnlyKnown } from "./arguments.ts";
import type { AnyArguments } from "./classes.ts";

// oxlint-disable-next-line typescript/no-explicit-any -- the type of a method that the checker cannot see
type UnknownMethod = (...args: AnyArguments) => any;

/** A method that a role wraps but may not have declared. */
export type MethodOf<Holder, Key> = Key extends keyof Holder ? Holder[Key] : UnknownMethod;

/** The parameters that are left after one for each item of `Curried`. */
export type Remaining<Method, Curried> = Method extends (...args: infer List) => unknown ? Drop<List, Curried> : never;

type Drop<List, Curried> = Curried extends [unknown, ...infer More]
  ? Drop<List extends [unknown?, ...infer Rest] ? Rest : List, More>
  : List;

export type ResultOf<Method> = Method extends (...args: never) => infer Result ? Result : never;

/** What any of a method's last few overloads gives. */
type Results<Method> = Method extends {
  (...args: never): infer A;
  (...args: never): infer B;
  (...args: never): infer C;
  (...args: never): infer D;
  (...args: never): infer E;
  (...args: never): infer F;
}
  ? A | B | C | D | E | F
  : ResultOf<UnknownMethod>;

/** What a modifier may give in a method's place: anything, if nobody looks. `Sample` is free of type parameters. */
export type Outcome<Method, Sample> = 0 extends 1 & Results<Sample>
  ? Results<Method>
  : [Results<Sample>] extends [void]
    ? ResultOf<UnknownMethod>
    : Results<Method>;

type IsSame<A, B> = 0 extends 1 & A ? false : [A, B] extends [B, A & object] ? true : false;

/** A delegate that returns itself gives `this`. `Delegate` and `Sample` are free of type parameters, so that this is decided. */
export type Hidden<Result, Delegate, This, Sample = Result> = IsSame<Sample, Delegate> extends true ? This : Result;

/** The delegate's own method, with its overloads and type parameters, unless its result has to change. */
export type Delegated<Method, Delegate, This, Sample = Method> =
  IsSame<ResultOf<Sample>, Delegate> extends true
    ? <List extends Overloads<Method>[0]>(...args: List) => This
    : OmitThisParameter<Method>;

/** The last few overloads of a method, each as its parameters and its result. */
type Overloads<Method> = Method extends {
  (...args: infer A): infer RA;
  (...args: infer B): infer RB;
  (...args: infer C): infer RC;
  (...args: infer D): infer RD;
  (...args: infer E): infer RE;
  (...args: infer F): infer RF;
}
  ? Overload<A, RA> | Overload<B, RB> | Overload<C, RC> | Overload<D, RD> | Overload<E, RE> | [F, RF]
  : never;

type Overload<List, Result> = [OnlyKnown<List>] extends [never] ? never : [List, Result];

/** The calls that a multi method passes on to the one that it inherits. */
export type InheritedCall<Base, Key> = Key extends keyof Base ? Overloads<Base[Key]>[0] : never;

export type InheritedResult<Base, Key, List> = 0 extends 1 & List
  ? ResultOf<UnknownMethod>
  : ResultFor<Overloads<Base[Key & keyof Base]>, List>;

type ResultFor<Overload, List> = Overload extends [infer Accepted, infer Result]
  ? List extends Accepted
    ? Result
    : never
  : never;

/** What any overload takes at a position. */
export type ParameterAt<Method, Index extends number> = ItemAt<Overloads<Method>[0], Index>;

export type MemberOf<Holder, Key extends string> = (Holder & Record<Key, unknown>)[Key];
