import { usageError } from "../errors/errors.ts";
import { refuse } from "../errors/refusal.ts";
import { sample } from "../support/printable.ts";
import { textToParse } from "../values/text.ts";
import { define, type ModifiableType } from "./type.ts";

type Member = string | number;

/** An array of members, or a TypeScript enum. */
export type EnumValues = readonly Member[] | Readonly<Record<string, Member>>;

/** The union of an enum's members. */
export type EnumMember<Values> = Values extends readonly (infer Each)[] ? Each : Values[keyof Values];

function loosely(text: string): string {
  return text.replace(/[\s_'"`\u2018\u2019\u201c\u201d]|(?<=.)-|-(?!\d)/g, "").toLowerCase();
}

function namesOf(values: EnumValues): { name: string; member: Member }[] {
  if (Array.isArray(values)) return values.map((member: Member) => ({ name: String(member), member }));
  const members = values as Record<string, Member>;
  // A numeric enum also maps each number back to its name.
  return Object.entries(members).flatMap(([name, member]) =>
    members[member] === Number(name) ? [] : { name, member },
  );
}

/** One of a few members. Case, `_`, `-`, spaces and quotes do not count, unless they tell two members apart. */
export function enumOf<const Values extends EnumValues>(values: Values): ModifiableType<EnumMember<Values>> {
  const names = typeof values === "object" && values ? namesOf(values) : [];
  if (names.length === 0) throw usageError('t.enum needs at least one member, like t.enum(["a", "b"])');
  const shown = names.map(({ name, member }) => (typeof member === "string" ? member : name));
  const constraint = `one of ${sample(shown, 20)}`;
  return define({
    kind: "enum",
    identity: values,
    constraint,
    isPlain: true,
    takesQuotes: true,
    choices: () =>
      Array.isArray(values) ? values : [...new Set([...shown, ...names.flatMap(({ name, member }) => [name, member])])],
    write: (value) => names.find(({ member }) => member === value)?.name ?? "",
    convert(raw) {
      if (names.some(({ member }) => member === raw)) return raw as EnumMember<Values>;
      const text = textToParse(raw, constraint);
      const exact = names.find(({ member }) => member === text) ?? names.find(({ name }) => name === text);
      if (exact) return exact.member as EnumMember<Values>;
      const loose = loosely(text);
      const isLike = (spelling: Member): boolean => typeof spelling === "string" && loosely(spelling) === loose;
      const matches = names.filter(({ name, member }) => isLike(name) || isLike(member));
      const { member: match } = matches[0] ?? refuse(`is not ${constraint}`);
      if (matches.some(({ member }) => member !== match)) {
        refuse("matches more than one member", `write exactly ${constraint}`);
      }
      return match as EnumMember<Values>;
    },
  });
}
