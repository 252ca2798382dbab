export { equality } from "../equality.ts";
