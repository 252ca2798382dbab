// The part of "corinna/typescript" that holds the compiler. It is loaded at the first file that may have the syntax.
import * as service from "../../tsserver/service.ts";

const untyped: object = service;

export default untyped;
