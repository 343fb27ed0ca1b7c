/** Its names are released, so they cannot give way to those inside. */
const EXEMPT = "api/types.ts";

export function typeNameFaults(modules) {
  const homes = new Map();
  for (const { name, types } of modules.values()) {
    if (name !== EXEMPT)
      for (const type of new Set(types)) homes.set(type, [...(homes.get(type) ?? []), name]);
  }
  return [...homes]
    .filter(([, names]) => names.length > 1)
    .map(([type, names]) => `The type ${type} is defined more than once: ${names.join(", ")}`);
}
