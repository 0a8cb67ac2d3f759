import { expect, test } from "vitest";
import { webAddressOf } from "../release/remote.js";

test.each([
  "https://git.example/acme/config",
  "https://ci:s3cret@git.example/acme/config.git",
  "https://s3cret@git.example/acme/config.git/",
  "https://git.example/acme/config.git?private_token=s3cret#s3cret",
  "git@git.example:acme/config.git",
  "ssh://git:s3cret@git.example:2222/acme/config.git",
  "git://git.example/acme/config.git",
])("%s has a web address with no credential", (remote) => {
  expect(webAddressOf(remote)).toBe("https://git.example/acme/config");
});

test.each([
  undefined,
  "/srv/config.git",
  "../config",
  "file:///srv/config.git",
  "C:\\src\\config",
  "work:acme/config.git",
  "https://ci:12/s3cret@git.example/acme/config.git",
  "ci:s3cret@git.example:acme/config.git",
])("%s has none", (remote) => {
  expect(webAddressOf(remote)).toBeUndefined();
});
