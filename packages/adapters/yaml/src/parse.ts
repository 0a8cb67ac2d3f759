import type { TreeBuilder, TreeNode } from "@parameter-source/core/tree";
import {
  type AliasEvent,
  type DocumentEvent,
  EVENT_ID,
  type Event,
  getScalarValue,
  type MappingEvent,
  SCALAR_STYLE,
  type ScalarEvent,
  type SequenceEvent,
} from "js-yaml";
import { type Events, eventsOf } from "./events.ts";
import { plainScalar, taggedScalar } from "./scalars.ts";
import { refuseUnspacedKey, UNSPACED } from "./unspaced.ts";

type NodeEvent = ScalarEvent | SequenceEvent | MappingEvent | AliasEvent;

const STANDARD_TAGS = "tag:yaml.org,2002:";
const QUOTE_IT = "if it is text, put it in quotes";
const MERGE_A_LIST = "give << one list, of which the first wins: <<: [*first, *second]";

/** The documents of a YAML text. */
export function parseYaml(text: string, tree: TreeBuilder): TreeNode[] {
  const documents = new Composer(eventsOf(text, tree), tree).documents();
  const [only, second] = documents;
  if (typeof only?.value === "string" && !second)
    refuseUnspacedKey(only.offset ?? 0, text, tree, "the top level is a single value, since ");
  return documents;
}

function startOf(event: NodeEvent): number {
  if (event.type === EVENT_ID.ALIAS) return event.anchorStart - 1;
  if (event.type !== EVENT_ID.SCALAR) return event.start;
  // A block scalar's text starts on the line after its `|` or `>`, and a quoted one's after its quote.
  return event.style === SCALAR_STYLE.PLAIN ? event.valueStart : event.valueStart - 1;
}

/** Makes nodes of the parser's events, which are syntax alone. */
class Composer {
  readonly #parsed: Events;
  readonly #tree: TreeBuilder;
  /** The events to come, the next one last, so that each is let go once it is read. */
  readonly #events: Event[];
  /** An anchor has no node while its own collection is being read. */
  readonly #anchors = new Map<string, TreeNode | undefined>();
  readonly #aliased = new Set<TreeNode>();
  readonly #emptyAnchors = new Map<TreeNode, number>();
  #directives: DocumentEvent["directives"] = [];
  #merged = 0;
  /** The last position that an event gave. An empty scalar has none of its own. */
  #offset = 0;

  constructor(parsed: Events, tree: TreeBuilder) {
    this.#parsed = parsed;
    this.#tree = tree;
    this.#events = parsed.events.reverse();
  }

  documents(): TreeNode[] {
    const documents: TreeNode[] = [];
    while (this.#events.length > 0) {
      this.#directives = (this.#events.pop() as DocumentEvent).directives;
      this.#anchors.clear();
      documents.push(this.#node());
      this.#events.pop();
    }
    for (const [node, offset] of this.#emptyAnchors) {
      if (!this.#aliased.has(node))
        this.#tree.fail("a value that starts with & is an anchor, and empty", offset, QUOTE_IT);
    }
    if (this.#aliased.size > 0) for (const document of documents) this.#setAnchorsAside(document);
    return documents;
  }

  /** Whether the collection has more. If not, its end is passed. */
  #hasNext(): boolean {
    if (this.#events.at(-1)?.type !== EVENT_ID.POP) return true;
    this.#events.pop();
    return false;
  }

  /** Reads the next node. A member stands at its key's offset. */
  #node(keyOffset?: number): TreeNode {
    const event = this.#events.pop() as NodeEvent;
    const start = startOf(event);
    if (start >= 0) this.#offset = this.#parsed.inFile(start);
    const offset = keyOffset ?? this.#offset;
    const anchor = event.anchorStart < 0 ? undefined : this.#parsed.text.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) return this.#alias(anchor as string, offset);
    if (anchor === undefined) return this.#content(event, offset);
    this.#anchors.set(anchor, undefined);
    const node = this.#content(event, offset);
    // An anchor of the same name within it is the later one.
    if (!this.#anchors.get(anchor)) this.#anchors.set(anchor, node);
    if (node.value === undefined) this.#emptyAnchors.set(node, this.#parsed.inFile(event.anchorStart - 1));
    return node;
  }

  #alias(anchor: string, offset: number): TreeNode {
    const node = this.#anchors.get(anchor);
    if (!node && this.#anchors.has(anchor)) this.#tree.fail("an alias stands inside its own anchor", this.#offset);
    if (!node)
      this.#tree.fail("a value that starts with * is an alias, and no anchor has its name", this.#offset, QUOTE_IT);
    this.#aliased.add(node);
    return { value: node.value, written: node.written, offset, originOffset: node.offset };
  }

  #content(event: Exclude<NodeEvent, AliasEvent>, offset: number): TreeNode {
    const tag = event.tagStart < 0 ? undefined : this.#tagOf(event);
    let node: TreeNode | undefined;
    if (event.type === EVENT_ID.SCALAR) node = this.#scalar(event, tag, offset);
    else if (event.type === EVENT_ID.MAPPING) node = !tag || tag === "map" ? this.#mapping(offset) : undefined;
    else node = !tag || /^(seq|omap|pairs)$/.test(tag) ? this.#list(offset) : undefined;
    if (node) return node;
    const problem = "a value that starts with ! has a tag, and this one is unknown or does not fit";
    return this.#tree.fail(problem, this.#parsed.inFile(event.tagStart), QUOTE_IT);
  }

  /** A standard tag by its short name, like `str`; `""` for the bare `!`; and `?` for any other. */
  #tagOf({ tagStart, tagEnd }: Exclude<NodeEvent, AliasEvent>): string {
    const tag = this.#parsed.text.slice(tagStart, tagEnd);
    if (tag === "!") return "";
    const handle = /^!(?:[\w-]*!)?/.exec(tag)?.[0] ?? "";
    let prefix = handle === "!!" ? STANDARD_TAGS : handle;
    for (const directive of this.#directives) {
      if (directive.kind === "tag" && directive.handle === handle) prefix = directive.prefix;
    }
    const name = tag.startsWith("!<") ? tag.slice(2, -1) : prefix + tag.slice(handle.length);
    return (name.startsWith(STANDARD_TAGS) && name.slice(STANDARD_TAGS.length)) || "?";
  }

  #scalar(event: ScalarEvent, tag: string | undefined, offset: number): TreeNode | undefined {
    const written = getScalarValue(this.#parsed.text, event);
    if (tag !== undefined) return taggedScalar(written, tag, offset, this.#tree);
    if (event.style !== SCALAR_STYLE.PLAIN) return { value: written, written, offset };
    return written ? plainScalar(written, offset, this.#tree) : { value: undefined, written: undefined, offset };
  }

  #list(offset: number): TreeNode {
    const items: TreeNode[] = [];
    while (this.#hasNext()) {
      const item = this.#node();
      // An item cannot be absent, or those after it would move up.
      items.push(item.value === undefined ? { ...item, value: null } : item);
    }
    return { value: items, written: undefined, offset };
  }

  #mapping(offset: number): TreeNode {
    const members = new Map<string, TreeNode>();
    const merges: TreeNode[] = [];
    while (this.#hasNext()) {
      const event = this.#events.at(-1) as NodeEvent;
      const { written: name, offset: keyOffset } = this.#node();
      if (name === undefined) this.#tree.fail("a key is empty, a list or a mapping", keyOffset, QUOTE_IT);
      const isPlain = event.type === EVENT_ID.SCALAR && event.style === SCALAR_STYLE.PLAIN;
      // To YAML a no-break space is a letter, so the key would land in the mapping above.
      if (isPlain && /^\s/.test(name)) this.#tree.fail("a key is indented with something other than spaces", keyOffset);
      const node = this.#node(keyOffset);
      // `{level:warn}` is one name with no value. As a null it is listed, and so can be reported.
      const isUnspaced =
        isPlain && node.value === undefined && this.#parsed.text[event.valueEnd] !== ":" && UNSPACED.test(name);
      if (isPlain && name === "<<") merges.push(node);
      else this.#tree.add(members, name, isUnspaced ? { ...node, value: null } : node);
    }
    return { value: merges.length > 0 ? this.#merge(members, merges) : members, written: undefined, offset };
  }

  /** The mapping's own keys win, and then the first of the merged mappings. */
  #merge(own: Map<string, TreeNode>, merges: readonly TreeNode[]): Map<string, TreeNode> {
    const keys = new Map<string, TreeNode>();
    for (const merge of merges) this.#tree.add(keys, "<<", merge, MERGE_A_LIST);
    const [{ value, offset }] = merges as [TreeNode];
    const members = new Map<string, TreeNode>();
    for (const mapping of Array.isArray(value) ? value.map((item) => item.value) : [value]) {
      if (!(mapping instanceof Map)) this.#tree.fail("<< takes a mapping, or a list of them", offset);
      this.#merged += mapping.size || 1;
      this.#tree.checkLimits({ values: this.#merged });
      for (const [name, node] of mapping) if (!members.has(name)) members.set(name, node);
    }
    for (const [name, node] of own) members.set(name, node);
    return members;
  }

  /** Marks the top-level keys that hold nothing but anchors in use. A slip in one shows where its alias stands. */
  #setAnchorsAside({ value: members }: TreeNode): void {
    if (!(members instanceof Map)) return;
    for (const [name, node] of members) {
      const parts = typeof node.value === "object" && node.value ? [...node.value.values()] : [];
      const isAside = this.#aliased.has(node) || (parts.length > 0 && parts.every((part) => this.#aliased.has(part)));
      if (isAside) members.set(name, { ...node, isAside });
    }
  }
}
