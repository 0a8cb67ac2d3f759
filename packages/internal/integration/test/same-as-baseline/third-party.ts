/** How an adapter may spell a key. */
export const SPELLINGS = {
  same: (key) => key,
  path: (key) => `/app/${key.replaceAll(".", "/")}`,
  colons: (key) => key.replaceAll(".", "::"),
  upper: (key) => `X_${key.replace(/[.[]/g, "_").replaceAll("]", "").toUpperCase()}`,
  dashes: (key) => key.replaceAll(".", "-").toLowerCase(),
  relaxed: (key) => key.replace(/[_-]/g, "").toLowerCase(),
  opaque: (key) => `#${Buffer.from(key).toString("hex")}`,
};

const FAILURES = {
  plain: () => new Error("connection refused"),
  leaky: () => new Error("cannot reach postgres://me:hunter2@db.example/x"),
  syntax: () => new SyntaxError("unexpected hunter2"),
  source: (core) => new core.SourceError("the store is sealed"),
  invalid: (core) => new core.InvalidParameterError("is binary\n  store it as text"),
  usage: (core) => new core.ParameterSourceError("USAGE", "the client is closed"),
};

export const FAILURE_KINDS = Object.keys(FAILURES);

/**
 * An adapter as an outsider might write it, with only the members that `traits` names. A remote one makes its calls
 * through `network`.
 */
export function thirdParty(core, network, name, traits, values) {
  const { lookup, mode, keyStyle, failure, failsAt } = traits;
  const spell = SPELLINGS[traits.spelling ?? "same"];
  const stored = new Map(Object.entries(values).map(([key, value]) => [spell(key), value]));
  const call = (what, work) => (mode ? network.call(`${name} ${what}`, work) : work());

  function check(key) {
    if (failure && key.includes(failsAt)) throw FAILURES[failure](core);
  }
  function read(key) {
    check(key);
    return stored.get(spell(key));
  }
  function list(head) {
    check(head);
    const isBeneath = (key) => !head || [".", "["].some((mark) => key.startsWith(head + mark));
    return Object.keys(values).filter(isBeneath);
  }
  const fetchMany = (keys) => Promise.all(keys.map((key) => call(key, () => read(key)).catch((error) => error)));
  const lookUp = mode === "batched" ? core.batched(fetchMany, { maxSize: 3 }) : (key) => call(key, () => read(key));
  const frozenKeys = Object.freeze([...stored.keys()]);

  const members = {
    keys: () => (traits.keys === "frozen" ? frozenKeys : stored.keys()),
    keysBeneath: (head) => call(`keys beneath ${head}`, () => list(head)),
    readWhole: () => call("all", () => new Map(list("").map((key) => [key, values[key]]))),
    notesOn: (key) => (stored.get(spell(key)) === null ? { isUnset: true } : undefined),
    storeWarnings: () => [{ code: "AMBIGUOUS", message: `${name} may be stale\n  refresh it` }],
    getOptionalInteger: (key) => call(`integer ${key}`, () => (stored.has(spell(key)) ? 42 : undefined)),
  };
  class ThirdParty extends (mode ? core.AsyncParameterSource : core.ParameterSource) {}
  const { prototype } = ThirdParty;
  prototype[lookup] = lookUp;
  for (const [member, method] of Object.entries(members)) if (traits[member]) prototype[member] = method;
  if (traits.spelling) {
    prototype.locate = (key) => {
      const line = traits.lines && frozenKeys.indexOf(spell(key)) + 1;
      return { spelling: spell(key), ...(line && { file: `${name}.conf`, line }) };
    };
  }
  return Object.assign(new ThirdParty(), { name, keyStyle });
}
