import { oncePer } from '../support/memo.js';
import { compareOptions, MISMATCH, type OptionFits } from './fit.js';
import { mayReshape } from './layers.js';
import {
  HIDES_ALL,
  HIDES_NON_FIELDS,
  HIDES_NON_FIELDS_AFTER_TRANSFORM,
  type HidingRule,
  type Layout,
  type LayoutOf,
  ruleOf,
} from './layout.js';
import { hasReadableFields } from './values.js';
import type { WriteState } from './write-state.js';

// Which option writes a union's value, and how a write-only field stays out of it. A discriminator usually decides at
// once, and nothing is graded. The rest of this account is for a plain union.
//
//   const User = z.object({ id: z.number(), password: jsonProperty(z.string(), { access: 'write-only' }) });
//   const Login = z.object({ id: z.number(), password: z.string() });
//   toJson(z.union([Login, User]), { id: 1, password: 'x' }); // {"id":1}
//
// A value doesn't say which option made it. This one is written by Login, which would write the password, but it may
// just as well be a User. So what is write-only in the other options is left out too:
//
// 1. fit.ts grades the value against each option. Both are EXACT here, and the first, Login, is selected.
//    Had it failed one of zod's own checks, such as .min(), User would be (checks.ts).
// 2. selectOption() makes a HidingRule of each other option: "leave out what is write-only in User".
// 3. traversal.ts adds those rules to its OutputFilter and goes on by Login. It asks the filter before each field, item
//    and entry. User's rule lets `id` pass and hides `password`. The rules follow the value down to any depth.
//
// The worse an option fits, the less its rule hides, or it would take away fields that are rightly another option's.
// With User as the option that isn't selected:
//
// - HIDES_ALL, if its grade is as good as the selected option's, as above.
// - HIDES_NON_FIELDS, if its grade is lower, but no MISMATCH. { id: 'a', password: 'x' } loses its password beside
//   z.unknown(), and keeps it beside z.object({ id: z.string(), password: z.string() }), which declares that field.
// - HIDES_NON_FIELDS_AFTER_TRANSFORM, if it is a MISMATCH. { password: 'x' } has no id, so it is no User, and is written
//   whole beside z.unknown(). Beside z.string().transform(...), which may have made it of a User, it is written as {}.

/** A rule for each option that the value may have come from, the selected one included. */
export function rulesOfOptions(union: LayoutOf<'union'>, { at, fits }: OptionFits): HidingRule[] {
  const options = union.options();
  if (at === undefined) return options.map((option) => ruleOf(option));
  const selected = fits[at];
  if (selected) {
    const strengthOf = (grade: number): number =>
      grade >= selected.grade ? HIDES_ALL : grade > MISMATCH ? HIDES_NON_FIELDS : HIDES_NON_FIELDS_AFTER_TRANSFORM;
    return fits.map(({ grade }, index) => ({ ...ruleOf(options[index] as Layout), strength: strengthOf(grade) }));
  }
  // A discriminator has decided. Another option can have made the value only by changing its tag, as
  // Admin.transform((admin) => ({ ...admin, type: 'guest' })) does.
  const piped = options.filter((option, index) => index !== at && 'rules' in option && option.output !== option.input);
  return [ruleOf(options[at] as Layout), ...piped.map((option) => ({ ...ruleOf(option), strength: HIDES_NON_FIELDS }))];
}

export const holdsTransform: (layout: Layout) => boolean = oncePer(
  ({ shape }: Layout): boolean => shape !== undefined && mayReshape(shape.schema),
);

/** The option that a value is written by, and the rules of the others. `transformed` if a transform gave the value. */
export function selectOption(
  union: LayoutOf<'union'>,
  value: unknown,
  transformed: boolean,
  state: WriteState,
): { readonly option: Layout; readonly rules: readonly HidingRule[] } | undefined {
  const writtenBy = (at: number): Layout => (union.transformedOptions ?? union.options)()[at] as Layout;
  if (union.options().length === 1) return { option: writtenBy(0), rules: [] };
  const tagged = union.tagged && hasReadableFields(value) ? union.tagged(value) : undefined;
  if (tagged !== undefined && !(union.holdsWriteOnly && holdsTransform(union)))
    return { option: writtenBy(tagged), rules: [] };
  const compared = compareOptions(union, value, state);
  if (compared.at === undefined) return undefined;
  const option = writtenBy(compared.at);
  if (!union.holdsWriteOnly) return { option, rules: [] };
  const selected = union.options()[compared.at];
  const weakest = transformed || holdsTransform(union) ? HIDES_NON_FIELDS_AFTER_TRANSFORM : HIDES_NON_FIELDS;
  const rules = rulesOfOptions(union, compared).filter((rule) => rule.layout !== selected && rule.strength >= weakest);
  return { option, rules };
}
