export { withCorinna as default } from "../library/tsup.ts";
