import { readdirSync, readFileSync } from "node:fs";
import { join, posix, sep } from "node:path";
import { parseSync, Visitor } from "vite";

/** Imports of values, types, workers and modules loaded on demand; and the types that are defined for others. */
function readModule(source, name) {
  const text = readFileSync(join(source, name), "utf8");
  const imports = [];
  const types = [];
  const add = (node, typeOnly = false) => {
    const specifier = node?.value;
    if (typeof specifier !== "string") return;
    const target = specifier.startsWith(".") ? posix.join(posix.dirname(name), specifier) : undefined;
    imports.push({ specifier, target, typeOnly });
  };
  const addSource = (node) => add(node.source, (node.importKind ?? node.exportKind) === "type");
  new Visitor({
    ImportDeclaration: addSource,
    ImportExpression: addSource,
    ExportAllDeclaration: addSource,
    ExportNamedDeclaration: (node) => {
      addSource(node);
      if (/^(TS(TypeAlias|Interface|Enum)|Class)Declaration$/.test(node.declaration?.type))
        types.push(node.declaration.id.name);
    },
    TSImportType: (node) => add(node.source, true),
    NewExpression: ({ callee, arguments: [first] }) =>
      callee.name === "URL" && /\.tsx?$/.test(first?.value) && add(first),
  }).visit(parseSync(name, text).program);
  return { name, imports, types, lines: text.trimEnd().split("\n").length };
}

/** Each module of a folder, by its path from there. */
export const readModules = (source) =>
  new Map(
    readdirSync(source, { recursive: true })
      .filter((path) => /\.tsx?$/.test(path))
      .map((path) => path.replaceAll(sep, "/"))
      .sort()
      .map((name) => [name, readModule(source, name)]),
  );

/** The modules whose code this one may run. An import of types alone is erased by the compiler. */
export const runBy = (modules, name) => [
  ...new Set(
    modules
      .get(name)
      .imports.filter(({ target, typeOnly }) => !typeOnly && modules.has(target))
      .map(({ target }) => target),
  ),
];
