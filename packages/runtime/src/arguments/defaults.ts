import type { Default, Feature } from "../class/record.ts";
import { STEP_DEFAULTS } from "../class/steps.ts";
import { addShortcut, defaultsShortcut } from "../construction/shortcuts.ts";
import { fail, nameOf } from "../errors.ts";
import { prepareArguments } from "./prepare.ts";

export const defaultsFeature: Feature = {
  step: STEP_DEFAULTS,
  apply(record) {
    const defaults = new Map<string, Default>();
    // A subclass may have made the name an alias.
    for (const [name, entry] of (!record.spec.superArgs && record.parts[0]!.above.defaults) || []) {
      defaults.set(record.spellings.get(name)![0]!, entry);
    }
    for (const { spec, above } of record.parts) {
      for (const entry of spec.defaults ?? []) {
        const spellings = above.spellings?.has(entry.name) && record.spellings.get(entry.name);
        if (!spellings) {
          fail(
            "nothing_to_override",
            `${nameOf(record.owner)} has a default for "${entry.name}", which no parent or role takes. Check the name.`,
          );
        }
        defaults.set(spellings[0]!, entry);
      }
    }
    record.defaults = defaults;
    prepareArguments(record);
    const shortcut = defaultsShortcut(record, defaults);
    if (shortcut) addShortcut(record, shortcut);
  },
};
