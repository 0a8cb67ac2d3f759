import type { Outline } from "@parameter-source/core/inspect";
import { ENTRY } from "../keys.ts";
import { namedIn, patternsIn } from "./json-names.ts";
import { type Rule, SCALARS, valueRules } from "./json-values.ts";
import { beneath, ITEM, layOut, type Place } from "./layout.ts";
import type { Reference } from "./reference.ts";
import { remarksOnDefault, typeOf } from "./words.ts";

/** What may stand for any value. A blank key in YAML is a null too. */
const DEFINITIONS = { unsetOrReference: { anyOf: [{ type: "null" }, { type: "string", pattern: "\\$\\{" }] } };

/** Writes the rule of each place once, and refers to it from the other spellings of its name. */
class Writer {
  readonly #rules = new Map<Place, Rule>();
  readonly #links = new Map<Rule, Place>();
  readonly #aliases = new Map<Place, { readonly main: Place; readonly isDeprecated: boolean }>();

  addAlias(place: Place, main: Place, isDeprecated: boolean): void {
    if (place.rows.length === 0 && place.children.size === 0) this.#aliases.set(place, { main, isDeprecated });
  }

  /** The whole schema. Only once it stands is it known where each rule is. */
  write(top: Place): Rule {
    const schema = this.#objectRule(top);
    // A list as the whole schema is written with numbers as its names, so its item has no other rule.
    const item = top.children.get(ITEM);
    if (item) schema.definitions = { item: this.#ruleOf(item) };
    const pointers = new Map<unknown, string>();
    const visit = (part: unknown, pointer: string): void => {
      if (typeof part !== "object" || part === null) return;
      pointers.set(part, pointer);
      for (const [name, each] of Object.entries(part)) {
        visit(each, `${pointer}/${encodeURIComponent(name.replaceAll("~", "~0").replaceAll("/", "~1"))}`);
      }
    };
    visit(schema, "#");
    for (const [link, place] of this.#links) link.$ref = pointers.get(this.#rules.get(place));
    return schema;
  }

  #linkTo(place: Place): Rule {
    const link = {};
    this.#links.set(link, place);
    return link;
  }

  #ruleOf(place: Place, ...more: Rule[]): Rule {
    const outlines = place.rows.map(({ outline }) => outline);
    const [first] = outlines;
    const words = [first?.description, first?.details && typeOf(first), ...place.rows.flatMap(remarksOnDefault)];
    const rule = {
      description: words.filter(Boolean).join("\n\n") || undefined,
      default: first?.default,
      ...this.#body(place, outlines, more),
    };
    this.#rules.set(place, rule);
    return rule;
  }

  #body(place: Place, outlines: readonly Outline[], more: readonly Rule[]): Rule {
    const alias = this.#aliases.get(place);
    if (alias) return { deprecated: alias.isDeprecated || undefined, allOf: [this.#linkTo(alias.main)] };
    const item = place.children.get(ITEM);
    const hasObject = place.children.size > 0 || outlines.some(({ kind }) => kind === "group");
    const others = [...outlines.flatMap(oneValueRules), ...more];
    if (hasObject && !item && others.length === 0) return this.#objectRule(place);
    return {
      anyOf: [
        ...(item ? [{ type: "array", items: this.#ruleOf(item) }] : []),
        ...(hasObject ? [this.#objectRule(place)] : []),
        ...others,
        { $ref: "#/definitions/unsetOrReference" },
      ],
    };
  }

  #objectRule(place: Place): Rule {
    const entry = place.children.get(ENTRY);
    const isSimple = entry?.children.size === 0;
    const patterns = patternsIn(place).map(({ pattern, places }) => {
      const links = places.map((each) => this.#linkTo(each));
      return [`^${pattern}$`, links.length > 1 ? { anyOf: links } : links[0]];
    });
    // In a map of single values, `org: { hibernate: INFO }` is the entry `org.hibernate`.
    const nested = entry && isSimple ? [{ type: "object", additionalProperties: this.#linkTo(entry) }] : [];
    return {
      type: ["object", "null"],
      properties: Object.fromEntries(namedIn(place).map(([name, child]) => [name, this.#ruleOf(child)])),
      patternProperties: Object.fromEntries(patterns),
      additionalProperties: entry ? this.#ruleOf(entry, ...nested) : false,
    };
  }
}

/** The forms of a node that are no list and no mapping. */
function oneValueRules(outline: Outline): readonly Rule[] {
  const { kind, holdsGroup, options, parts } = outline;
  const json = { type: "string", pattern: `^\\s*(?:$|${kind === "list" ? "\\[" : "\\{"})` };
  if (kind === "value") return valueRules(outline);
  if (kind === "union" || kind === "variant" || (kind === "group" && !options.format)) return [];
  if (holdsGroup || options.format) return [json];
  if (kind === "map")
    return [
      { type: "string", pattern: "^\\s*$|=" },
      { type: "array", items: { type: "string", pattern: "=" } },
    ];
  return parts[0]?.kind === "value" ? [{ type: "string" }, ...valueRules(parts[0])] : SCALARS;
}

/** It requires no key, since each layer is partial. */
export function jsonSchema(reference: Reference): string {
  const writer = new Writer();
  const places = layOut(reference.rows);
  for (const { outline } of reference.rows) {
    for (const { key, isDeprecated } of outline.aliases)
      writer.addAlias(places.at(key), places.at(outline.key), isDeprecated);
  }
  const schema = writer.write(beneath(reference.keyIn("", "yaml", "json", "toml"), places));
  const properties = { $schema: { type: "string" }, ...(schema.properties as Rule) };
  const definitions = { ...DEFINITIONS, ...(schema.definitions as Rule | undefined) };
  const whole = { $schema: "http://json-schema.org/draft-07/schema#", ...schema, properties, definitions };
  return JSON.stringify(whole, undefined, 2);
}
