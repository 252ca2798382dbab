import type { DiagnosticCode, WarningCode } from "@corinna/compiler";

/** TypeScript takes only numbers as codes. These are public, so each stays as it is. */
export const CODE_NUMBERS: Record<DiagnosticCode | WarningCode | "invalid_option", number> = {
  syntax: 1001,
  unknown_attribute: 1002,
  invalid_attribute: 1003,
  duplicate_field: 1004,
  duplicate_param: 1005,
  field_before_init: 1006,
  misplaced_member: 1007,
  await_in_construction: 1008,
  name_clash: 1009,
  no_instance: 1010,
  inherited_field: 1011,
  self_assignment: 1012,
  constructor_conflict: 1013,
  multi_not_adjacent: 1014,
  too_large: 1015,
  invalid_option: 1016,
  readonly_field: 1017,
  unknown_argument: 1018,
  hidden_binding: 2001,
  not_a_property: 2002,
  unreachable_variant: 2003,
  ignored_return: 2004,
  label_in_initializer: 2005,
  direct_eval: 2006,
};
