import { testFeatures } from "./features.js";

testFeatures({ plugins: ["corinna/typescript"] });
