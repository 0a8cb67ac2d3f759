import type { Rolldown } from "tsdown";

// The parsers are built into the formats' packages. These plugins fit them for that, and keep their lines in place.

/** js-yaml makes its schemas and its writer as it loads. Marked as pure, what is not used of them is left out. */
const trimYaml: Rolldown.Plugin = {
  name: "trim-yaml",
  transform: {
    filter: { id: /js-yaml\.mjs$/ },
    handler(code) {
      const values = this.parse(code)
        .body.flatMap((statement) => (statement.type === "VariableDeclaration" ? statement.declarations : []))
        .flatMap(({ init }) => (init && /^(Call|New|Member|Object|Template|Binary)/.test(init.type) ? init : []));
      const marked = values.reduceRight(
        (text, { start, end }) =>
          `${text.slice(0, start)}/* @__PURE__ */ make(() => (${text.slice(start, end)}))${text.slice(end)}`,
        code,
      );
      return { code: `${marked}\nfunction make(value) { return value(); }`, map: null };
    },
  },
};

const mendToml: Rolldown.Plugin = {
  name: "mend-toml",
  transform: {
    filter: { id: /toml-eslint-parser.lib.index\.mjs$/ },
    handler: (code) => ({
      code: code
        // Only ESLint reads the keys that this package would add.
        .replace('import { unionWith } from "eslint-visitor-keys";', "const unionWith = (keys) => keys;")
        // Each character of a string is passed as an argument, which overflows the stack on a long one.
        .replaceAll("String.fromCodePoint(...out)", 'out.map((point) => String.fromCodePoint(point)).join("")'),
      map: null,
    }),
  },
};

export const PARSER_PLUGINS = [trimYaml, mendToml];
