// The types of TypeScript 5 and 6's API, for our own source. The root's TypeScript is 7, whose API is another.
import ts = require("typescript");
export = ts;
