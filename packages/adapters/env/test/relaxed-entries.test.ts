import { t } from "@parameter-source/core";
import { expect, test } from "vitest";
import { EnvParameterSource } from "../src/index.ts";

const map = t.record(t.string());
const over = (env, options) => new EnvParameterSource({ env, relaxed: true, separator: "__", ...options });

test("with a separator of its own, a relaxed variable adds an entry with no prefix", () => {
  const source = over({
    mail__options__auth__pass: "p",
    MAIL_OPTIONS_AUTH_USER: "u",
    spam__user_login__tries: "3",
    SPAM_LEVEL: "1",
  });
  expect(source.load({ mail: { options: t.record(map) }, spam: t.record(map) }, { strict: true })).toEqual({
    mail: { options: { auth: { pass: "p" } } },
    spam: { user_login: { tries: "3" } },
  });
});

test("but not to the top, nor without both options", () => {
  const env = { PATH: "/bin", a__b: "1" };
  expect(over(env).getOptional("", map)).toBeUndefined();
  for (const options of [{ relaxed: false }, { separator: "_" }]) {
    expect(over(env, options).getOptional("a", map)).toBeUndefined();
  }
});

test("a variable whose prefix is in another case is explained by its key", () => {
  const report = String(over({ app_db__host: "example.com" }, { prefix: "APP" }).explain());
  expect(report).toMatch(/^db.host +example.com/m);
});
