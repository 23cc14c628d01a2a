// Checks each manifest against the published schema of its kind.
import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import ts from "typescript";
import { parseAllDocuments } from "yaml";

const DEPLOY = dirname(import.meta.dirname);
const KUSTOMIZATION = "kustomization.yaml";
const PACKAGES = {
  "keda.sh": "@kubernetes-models/keda",
  "monitoring.coreos.com": "@kubernetes-models/prometheus-operator",
};

function documentsOf(file) {
  return parseAllDocuments(readFileSync(file, "utf8")).map((document) => {
    if (document.errors.length > 0) {
      throw new Error(`${file}: ${document.errors[0].message}`);
    }
    return document.toJS();
  });
}

/** The files that a directory's kustomization lists, which must be all that it has. */
function resourcesIn(directory) {
  const [{ resources }] = documentsOf(join(directory, KUSTOMIZATION));
  const present = readdirSync(directory).filter((it) => /\.yaml$/.test(it) && it !== KUSTOMIZATION);
  if (String(resources.toSorted()) !== String(present.toSorted())) {
    throw new Error(`${join(directory, KUSTOMIZATION)} must list ${present.join(", ")}`);
  }
  return resources.map((name) => join(directory, name));
}

function moduleOf({ apiVersion, kind }) {
  return `${PACKAGES[apiVersion.split("/")[0]] ?? "kubernetes-models"}/${apiVersion}/${kind}`;
}

async function schemaFaults({ file, manifest }) {
  const Model = (await import(moduleOf(manifest)))[manifest.kind];
  try {
    new Model(manifest).validate();
    return [];
  } catch (error) {
    return [`${file}: ${manifest.kind}: ${error.message}`];
  }
}

/** The schemas let a misspelt field through. Their TypeScript types do not. */
function typeFaults(entries) {
  const sources = new Map(
    entries.map(({ file, manifest }, index) => [
      join(import.meta.dirname, `${basename(file)}.${index}.ts`),
      `import type { I${manifest.kind} as Kind } from "${moduleOf(manifest)}";
       export const manifest: Kind = ${JSON.stringify(manifest)};`,
    ]),
  );
  const options = {
    strict: true,
    skipLibCheck: true,
    types: [],
    lib: ["lib.es5.d.ts"],
    module: ts.ModuleKind.Preserve,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => sources.get(path) ?? ts.sys.readFile(path);
  return ts
    .getPreEmitDiagnostics(ts.createProgram([...sources.keys()], options, host))
    .map(({ file, messageText }) => {
      const name = basename(file?.fileName ?? "").replace(/\.\d+\.ts$/, "");
      return `${name}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
    });
}

const entries = [DEPLOY, join(DEPLOY, "autoscaling")]
  .flatMap(resourcesIn)
  .flatMap((file) => documentsOf(file).map((manifest) => ({ file, manifest })));
const faults = [...(await Promise.all(entries.map(schemaFaults))).flat(), ...typeFaults(entries)];
faults.forEach((fault) => console.error(fault));
console.log(`${entries.length} manifests, ${faults.length} faults`);
process.exitCode = faults.length > 0 ? 1 : 0;
