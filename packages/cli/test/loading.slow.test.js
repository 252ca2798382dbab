import { testLoading } from "./loading.js";

testLoading("node");
