// The adapters that read files. It runs in a folder that holds them.
import { t } from "@parameter-source/core";
import { DirectoryParameterSource } from "@parameter-source/directory";
import { EnvParameterSource } from "@parameter-source/env";
import { JsonParameterSource } from "@parameter-source/json";
import { layered } from "@parameter-source/layered";
import { PreferencesParameterSource } from "@parameter-source/preferences";
import { PropertiesParameterSource } from "@parameter-source/properties";
import { TomlParameterSource } from "@parameter-source/toml";
import { YamlParameterSource } from "@parameter-source/yaml";

export async function job() {
  const source = layered({
    prefix: "SHOP",
    profile: "production",
    formats: [YamlParameterSource, TomlParameterSource, JsonParameterSource],
    remote: [
      new DirectoryParameterSource("secrets", { secret: false }),
      EnvParameterSource.fromFile("utf-16.env"),
      new PropertiesParameterSource("windows-1252.properties"),
      new PreferencesParameterSource({ app: "shop", scope: "system" }),
    ],
  });
  source.refresh();
  const names = ["process", "dotenv", "directory", "env", "properties", "preferences", "json", "toml", "yaml"];
  return source.load({ from: Object.fromEntries(names.map((name) => [name, t.string()])) }).from;
}
