import { writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  Application,
  CommentTag,
  type Context,
  Converter,
  type DeclarationReflection,
  type Reflection,
  ReflectionKind,
  type TypeDocOptions,
} from "typedoc";
import {
  load as loadMarkdownPlugin,
  type MarkdownPageEvent,
  MarkdownTheme,
  type MarkdownThemeContext,
  type PluginOptions,
} from "typedoc-plugin-markdown";
import type { Entry } from "./entries.ts";
import { REPOSITORY } from "./paths.ts";

const T_GROUP = "Schemas";

const OPTIONS: TypeDocOptions & PluginOptions = {
  plugin: [loadMarkdownPlugin],
  theme: "brief",
  router: "module",
  readme: "none",
  logLevel: "Error",
  disableSources: true,
  skipErrorChecking: true,
  validation: { notExported: false },
  groupOrder: [T_GROUP, "Functions", "Variables", "Classes", "*"],
  // Links go to anchors of TypeDoc's own. Guessing those of headings, it confuses `Warning.code` with `WarningCode`.
  useHTMLAnchors: true,
  anchorPrefix: "ref-",
  hidePageHeader: true,
  hideBreadcrumbs: true,
  hidePageTitle: true,
  expandObjects: true,
  expandParameters: true,
  parametersFormat: "none",
};

const COMPILER_OPTIONS = {
  module: "NodeNext",
  strict: true,
  types: ["node"],
  typeRoots: [join(REPOSITORY, "node_modules/@types")],
};

/** Writes `<name>.md` for each entry into the folder `out`. */
export async function runTypeDoc(entries: readonly Entry[], out: string): Promise<void> {
  const entryPoints = entries.map(({ declarations }) => declarations);
  const tsconfig = join(out, "tsconfig.json");
  writeFileSync(tsconfig, JSON.stringify({ compilerOptions: COMPILER_OPTIONS, files: entryPoints }));
  const app = await Application.bootstrapWithPlugins({ ...OPTIONS, entryPoints, tsconfig, out });
  app.renderer.defineTheme("brief", BriefTheme);
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, (context) => nameModules(context, entries));
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, showT);
  app.converter.on(Converter.EVENT_RESOLVE_END, dropRepeatedMembers);
  app.converter.on(Converter.EVENT_RESOLVE_END, dropEmptyRests);
  const project = await app.convert();
  if (project) await app.generateOutputs(project);
  if (!project || app.logger.hasErrors()) throw new Error("TypeDoc could not make the API reference.");
}

/** Leaves out the headings that only repeat a signature, like "Returns" and "Overrides". */
class BriefTheme extends MarkdownTheme {
  override getRenderContext(page: MarkdownPageEvent<Reflection>): MarkdownThemeContext {
    const context = super.getRenderContext(page);
    context.partials = { ...context.partials, signatureReturns: () => "", inheritance: () => "" };
    return context;
  }
}

/** TypeDoc names a module after its file. */
function nameModules(context: Context, entries: readonly Entry[]): void {
  for (const module of context.project.getReflectionsByKind(ReflectionKind.Module)) {
    const file = context.getSymbolFromReflection(module)?.declarations?.[0]?.getSourceFile().fileName;
    module.name = entries.find(({ declarations }) => declarations === file)?.name ?? module.name;
  }
}

/** `t` is a constant and an interface. They become one section at the top, with members named like `t.duration`. */
function showT({ project }: Context): void {
  const [constant, shape] = [ReflectionKind.Variable, ReflectionKind.Interface].map((kind) =>
    project.getReflectionsByKind(kind).find(({ name }) => name === "t"),
  );
  if (!constant?.comment || !shape?.isDeclaration()) throw new Error("The declarations lack `t`.");
  shape.comment = constant.comment;
  shape.comment.blockTags.push(new CommentTag("@group", [{ kind: "text", text: T_GROUP }]));
  delete shape.extendedTypes;
  project.removeReflection(constant);
  for (const member of shape.children ?? []) {
    member.name = `t.${member.name}`;
    for (const signature of member.signatures ?? []) signature.name = member.name;
  }
}

/**
 * Each source would repeat all the methods of its base. An inherited member stays only where it is first shown, which
 * for a member of a base that is not exported is the first heir that is.
 */
function dropRepeatedMembers(context: Context): void {
  const members = context.project
    .getReflectionsByKind(ReflectionKind.SomeMember)
    .filter((each) => each.isDeclaration());
  const isFromDependency = (member: DeclarationReflection): boolean =>
    context.getSymbolFromReflection(member)?.declarations?.[0]?.getSourceFile().fileName.includes("/node_modules/") ??
    false;
  const isShownByBase = ({ parent, name }: DeclarationReflection): boolean =>
    basesOf(parent).some((base) => base.getChildByName([name]));
  const repeated = members.filter(
    (member) =>
      member.name.startsWith("~") || (member.inheritedFrom && (isFromDependency(member) || isShownByBase(member))),
  );
  for (const member of repeated) context.project.removeReflection(member);
}

function basesOf(heir: Reflection | undefined): Reflection[] {
  const types = heir?.isDeclaration() ? (heir.extendedTypes ?? []) : [];
  return types.flatMap((type) => (type.type === "reference" && type.reflection ? [type.reflection] : []));
}

/** `...none: []` only says that a function takes no argument. */
function dropEmptyRests({ project }: Context): void {
  for (const each of project.getReflectionsByKind(ReflectionKind.Parameter)) {
    const isEmpty = each.isParameter() && each.type?.type === "tuple" && each.type.elements.length === 0;
    if (isEmpty && each.flags.isRest) project.removeReflection(each);
  }
}
