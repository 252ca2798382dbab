import { testProjects } from "./projects.js";

testProjects({});
