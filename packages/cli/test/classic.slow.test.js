import { testOnClassic } from "./classic.js";
import { OLD_TYPESCRIPT } from "./typed.js";

testOnClassic(OLD_TYPESCRIPT);
