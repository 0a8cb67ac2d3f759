import { spawnSync } from "node:child_process";

const git = (...args) => spawnSync("git", args, { encoding: "utf8" }).stdout?.trim() ?? "";

/** The URL of `origin`, or else of the clone's only remote. */
export function remoteUrl() {
  const names = git("remote").split("\n").filter(Boolean);
  const name = names.length === 1 ? names[0] : names.find((each) => each === "origin");
  return name && git("remote", "get-url", name);
}

/**
 * The web address of a remote. It is made from the host and the path alone, so it holds no credential. A folder has
 * none, nor has a URL whose password was not escaped and may have run into them.
 */
export function webAddressOf(remote = "") {
  const written = remote.includes("://") ? remote : remote.replace(/^([^/:]+\.[^/:]+):\/?/, "ssh://$1/");
  const url = URL.canParse(written) ? new URL(written) : undefined;
  if (!url || !/^(git\+)?(https?|ssh|git):$/.test(url.protocol)) return undefined;
  const path = url.pathname.replace(/(\.git)?\/*$/, "");
  if (!url.hostname || !path || (url.pathname + url.search + url.hash).includes("@")) return undefined;
  // The port of ssh is not that of the web.
  return /^https?:$/.test(url.protocol) ? url.origin + path : `https://${url.hostname}${path}`;
}
