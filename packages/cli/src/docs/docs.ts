import { EXIT } from "../exit.ts";
import { type Project, requireSchema } from "../project.ts";
import { printDocument } from "../terminal.ts";
import { envTemplate, propertiesTemplate } from "./flat.ts";
import { jsonSchema } from "./json-schema.ts";
import { markdown } from "./markdown.ts";
import { tomlTemplate, yamlTemplate } from "./nested.ts";
import { Reference } from "./reference.ts";

export const FORMATS = {
  markdown,
  env: envTemplate,
  properties: propertiesTemplate,
  yaml: yamlTemplate,
  toml: tomlTemplate,
  "json-schema": jsonSchema,
};

export function docs(project: Project, { format }: { format: keyof typeof FORMATS }): number {
  printDocument(FORMATS[format](new Reference(project.source, requireSchema(project, "docs"))));
  return EXIT.ok;
}
