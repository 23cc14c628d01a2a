import {
  asList,
  asMapping,
  asText,
  field,
  isMapping,
  type Mapping,
  sameName,
  unlessEmpty,
  type Value,
  withField,
  withItem,
} from "./values";

/** A mechanism in a policy. */
export interface Use {
  id: string;
  parameters: Mapping;
}

/** A policy in its long form, `{use, ...}`. */
export function spelledOut(policy: Value): Mapping {
  return isMapping(policy) ? policy : { use: policy };
}

export function usesOf(policy: Value): Use[] {
  const read = (use: Value): Use[] => {
    if (typeof use === "string") {
      return use.split("+").map((id) => ({ id: id.trim(), parameters: {} }));
    }
    return isMapping(use)
      ? Object.entries(use).map(([id, parameters]) => ({ id, parameters: asMapping(parameters) }))
      : asList(use).flatMap(read);
  };
  return read(field(spelledOut(policy), "use") ?? null);
}

/** Changes one key of a policy, and writes the result in its shortest form. */
export function withPart(policy: Value, key: string, value: Value | undefined): Value {
  const changed = withField(spelledOut(policy), key, value);
  const use = field(changed, "use");
  return Object.keys(changed).length === 1 && typeof use === "string" ? use : changed;
}

export function withUses(policy: Value, uses: Use[]): Value {
  const use = uses.some(({ parameters }) => unlessEmpty(parameters))
    ? Object.fromEntries(uses.map(({ id, parameters }) => [id, parameters]))
    : joined(uses);
  return withPart(policy, "use", unlessEmpty(use));
}

function joined(uses: Use[]): string {
  return uses.map(({ id }) => id).join("+");
}

/** Its name in the report, or nothing if the server makes one up from its parameters. */
function nameOf(policy: Value): string | undefined {
  const uses = usesOf(policy);
  const isPlain =
    !field(policy, "set") &&
    !field(policy, "machine") &&
    !uses.some(({ parameters }) => unlessEmpty(parameters));
  return asText(field(policy, "name")) || (isPlain ? unlessEmpty(joined(uses)) : undefined);
}

export function policiesOf(spec: Mapping): Value[] {
  return asList(field(spec, "policies"));
}

/** The baseline's place among the policies, or -1 if its name is not known to be one of theirs. */
export function baselineOf(spec: Mapping): number {
  const name = asText(field(spec, "baseline")).replace(/ ?\+ ?/g, "+");
  return name === ""
    ? 0
    : policiesOf(spec).findIndex((policy) => sameName(nameOf(policy) ?? "", name));
}

/** The first policy is the baseline by default. Another needs a name, and is given one if it has none. */
export function withBaseline(spec: Mapping, index: number): Mapping {
  const policies = policiesOf(spec);
  const policy = policies[index] ?? null;
  if (index === 0 || nameOf(policy) !== undefined) {
    return withField(spec, "baseline", index === 0 ? undefined : nameOf(policy));
  }
  const name = `${joined(usesOf(policy))} (baseline)`;
  const named = withItem(policies, index, withPart(policy, "name", name));
  return withField(withField(spec, "policies", named), "baseline", name);
}

/** Replaces or removes a policy. If it was the baseline, `baseline` follows its change of name. */
export function withPolicy(spec: Mapping, index: number, policy: Value | undefined): Mapping {
  const changed = withField(spec, "policies", withItem(policiesOf(spec), index, policy));
  if (baselineOf(spec) !== index || (policy !== undefined && baselineOf(changed) === index)) {
    return changed;
  }
  return withBaseline(changed, policy === undefined ? 0 : index);
}
