import {
  type Document,
  isCollection,
  isMap,
  isNode,
  isScalar,
  isSeq,
  parseDocument,
  visit,
  type YAMLMap,
  type YAMLSeq,
} from "yaml";
import { isMapping, type Mapping, type Value } from "./values";

const PRINTING = { lineWidth: 0, flowCollectionPadding: false };

/** Every scalar but null is text, as it is to the server. */
export function parse(text: string): Document {
  return parseDocument(text, { schema: "failsafe", customTags: ["null"], merge: true });
}

/** Gives nothing for text that is not YAML, or whose aliases are missing, circular or explosive. */
export function read(text: string): Value | undefined {
  const document = parse(text);
  try {
    return document.errors.length === 0 ? (JSON.parse(meaning(document)) as Value) : undefined;
  } catch {
    return undefined;
  }
}

/** Gives nothing unless the text is a mapping, or is empty. */
export function readSpec(text: string): Mapping | undefined {
  const value = read(text);
  if (value === null) {
    return {};
  }
  return isMapping(value) ? value : undefined;
}

function meaning(document: Document): string {
  return JSON.stringify(document.toJS({ maxAliasCount: 10_000 }));
}

function equal(a: Value | undefined, b: Value | undefined): boolean {
  if (isMapping(a) && isMapping(b)) {
    return Object.keys({ ...a, ...b }).every((key) => equal(a[key], b[key]));
  }
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => equal(item, b[index]));
  }
  return a === b;
}

/** Makes a spec's text mean `wanted`. What is unchanged keeps its comments, quotes and style. */
export function rewrite(text: string, wanted: Mapping): string {
  const attempt = (document: Document) => {
    document.contents = patch(
      document,
      document.contents,
      read(text),
      wanted,
      0,
    ) as Document["contents"];
    return document.toString({ ...PRINTING, verifyAliasOrder: false });
  };
  const patched = attempt(parse(text));
  // A change to an anchored value reaches its aliases too, unless they are spelt out first.
  return equal(read(patched), wanted) ? patched : attempt(withoutAliases(parse(text)));
}

function withoutAliases(document: Document): Document {
  visit(document, {
    Alias: (_, alias) => create(document, alias.toJS(document) as Value, Infinity),
  });
  return document;
}

function patch(
  document: Document,
  node: unknown,
  before: Value | undefined,
  after: Value,
  depth: number,
): unknown {
  if (equal(before, after)) {
    return node;
  }
  if (isScalar(node) && typeof before === "string" && typeof after === "string") {
    node.value = after;
    return node;
  }
  if (isMap(node) && isMapping(before) && isMapping(after) && hasPlainKeys(node)) {
    patchMapping(document, node, before, after, depth);
  } else if (isSeq(node) && Array.isArray(before) && Array.isArray(after)) {
    patchList(document, node, before, after, depth);
  } else {
    const { comment, commentBefore, spaceBefore } = isNode(node) ? node : create(document, null, 0);
    return Object.assign(create(document, after, depth), { comment, commentBefore, spaceBefore });
  }
  node.flow &&= !wantsLines(after, depth);
  return node;
}

/** False if there is a `<<`, whose entries have no node of their own here. */
function hasPlainKeys(node: YAMLMap): boolean {
  return node.items.every(
    ({ key }) => isScalar(key) && typeof key.value === "string" && key.value !== "<<",
  );
}

function patchMapping(
  document: Document,
  node: YAMLMap,
  before: Mapping,
  after: Mapping,
  depth: number,
) {
  for (const key of Object.keys(before).filter((key) => !Object.hasOwn(after, key))) {
    const [first, second] = node.items.map((pair) => pair.key).filter(isScalar);
    if (first?.value === key && second) {
      // A comment above the first key usually heads the whole file.
      second.commentBefore = [first.commentBefore, second.commentBefore].filter(Boolean).join("\n");
    }
    node.delete(key);
  }
  for (const [key, value] of Object.entries(after)) {
    const pair = node.items.find((it) => isScalar(it.key) && it.key.value === key);
    if (pair) {
      pair.value = patch(document, pair.value, before[key], value, depth + 1);
    } else {
      node.add(document.createPair(key, create(document, value, depth + 1)));
    }
  }
}

/** An item that is still there keeps its node, wherever it now stands. */
function patchList(
  document: Document,
  node: YAMLSeq,
  before: Value[],
  after: Value[],
  depth: number,
) {
  const unused = new Set(before.keys());
  const take = (matches: (index: number) => boolean) => {
    const index = [...unused].find(matches);
    unused.delete(index ?? -1);
    return index;
  };
  const kept = after.map((item) => take((index) => equal(before[index], item)));
  node.items = after.map((item, place) => {
    const index = kept[place] ?? take(() => true) ?? -1;
    return patch(document, node.items[index], before[index], item, depth + 1);
  });
}

/** The spec has a line for each key, and a key's value has lines only if it nests. */
function wantsLines(value: Value, depth: number): boolean {
  const nests = Object.values(value ?? {}).some(
    (inner) => typeof inner === "object" && inner !== null,
  );
  return depth === 0 || (depth === 1 && nests);
}

function create(document: Document, value: Value, depth: number) {
  const node = document.createNode(value, { aliasDuplicateObjects: false });
  visit(node, {
    Collection(_, collection, ancestors) {
      collection.flow = !wantsLines(
        collection.toJSON() as Value,
        depth + ancestors.filter(isCollection).length,
      );
    },
  });
  return node;
}

/** JSON, as the command line submits it, becomes YAML. Other text is left as it is. */
export function asYaml(text: string): string {
  const spec = text.trimStart().startsWith("{") && isJson(text) ? readSpec(text) : undefined;
  return spec ? rewrite("", spec) : text;
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** A list on one line, without its brackets. */
export function printList(values: Value[]): string {
  const document = parse("");
  document.contents = create(document, values, Infinity);
  return document.toString(PRINTING).trim().slice(1, -1);
}

export function readList(text: string): Value[] | undefined {
  const values = read(`[${text}]`);
  return Array.isArray(values) ? values : undefined;
}
