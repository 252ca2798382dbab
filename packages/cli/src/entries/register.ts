// `node --import corinna/register app.cor`
import { register } from "../node/register.ts";

register();
