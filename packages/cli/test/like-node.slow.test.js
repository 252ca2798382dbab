import { testLikeNode } from "./like-node.js";

testLikeNode(process.execPath);
