import { api, body } from "../../api/client";
import { argumentsIn, type Draft } from "./draft";
import { sha256Of } from "./hash";

export interface Step {
  text: string;
  /** Absent while sending, of which a browser tells nothing. */
  fraction?: number;
}

/** Sends a workload's files and then its definition. After a refusal, it sends no file twice. */
export class Uploader {
  private readonly sent = new WeakMap<File, { group: string; reference: string }>();
  private attempt = new AbortController();

  constructor(private readonly report: (step: Step) => void) {}

  async upload({ group, name, program, args, inputs, stdin }: Draft) {
    this.attempt = new AbortController();
    const definition = {
      program: program ? await this.store(program, group) : undefined,
      args: argumentsIn(args),
      stdin: stdin ? await this.store(stdin, group) : undefined,
    };
    const files: [path: string, reference: string][] = [];
    for (const { path, file } of inputs) {
      files.push([path, await this.store(file, group)]);
    }
    const text = JSON.stringify({ ...definition, files: Object.fromEntries(files) });
    return api
      .PUT("/api/v1/workloads/{group}/{name}", {
        params: { path: { group, name } },
        body: text,
        bodySerializer: () => text,
        signal: this.attempt.signal,
      })
      .then(body);
  }

  cancel() {
    this.attempt.abort();
  }

  private async store(file: File, group: string): Promise<string> {
    const earlier = this.sent.get(file);
    if (earlier?.group === group) {
      return earlier.reference;
    }
    const { signal } = this.attempt;
    const hash = await sha256Of(file, (bytes) => {
      signal.throwIfAborted();
      this.report({ text: `Reading ${file.name}`, fraction: bytes / file.size });
    });
    this.report({ text: `Sending ${file.name}` });
    await api.PUT("/api/v1/blobs/{hash}", {
      params: { path: { hash }, query: { group } },
      // The generated type of a binary body is a string.
      body: "",
      bodySerializer: () => file,
      headers: { "Content-Type": "application/octet-stream" },
      signal,
    });
    const reference = `sha256:${hash}`;
    this.sent.set(file, { group, reference });
    return reference;
  }
}
