// The order of features. Conflicts are found before modifiers add methods to the class, and sealing comes last.
// Copies of the runtime match features by these numbers, so they never change.
export const STEP_ALTERNATIVES = 0;
export const STEP_NAME = 1;
export const STEP_DEFAULTS = 4;
export const STEP_POSITIONS = 5;
export const STEP_NEW_ARGS = 6;
export const STEP_SUPER_ARGS = 7;
export const STEP_ROLE_CONFLICTS = 8;
export const STEP_TRUST = 12;
export const STEP_LIST_DATA = 14;
export const STEP_SCHEMA = 15;
export const STEP_DATA = 16;
export const STEP_DESTRUCT = 20;
export const STEP_ASYNC_DESTRUCT = 22;
export const STEP_CONTRACTS = 24;
export const STEP_MODIFIERS = 28;
export const STEP_ASYNC_ADJUST = 30;
export const STEP_SEAL = 32;
