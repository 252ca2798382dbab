// "corinna/swc/jest": takes the place of @swc/jest, and its options.
import { createTransformer } from "../../jest.ts";

const factory: { createTransformer: typeof createTransformer } = { createTransformer };
export default factory;
