export interface Input {
  /** Its name in the guest. */
  path: string;
  file: File;
}

/** What the upload form holds. */
export interface Draft {
  group: string;
  name: string;
  program: File | null;
  /** One on each line. */
  args: string;
  inputs: Input[];
  stdin: File | null;
}

const NAME = /^[a-z0-9][a-z0-9._-]{0,63}$/;

export function suggestedName(fileName: string): string {
  return fileName
    .toLowerCase()
    .replace(/[^a-z0-9._-]+/g, "-")
    .replace(/^[._-]+/, "")
    .slice(0, 64);
}

/** Spaces and quotes are the program's own. Only the line breaks at the end are dropped. */
export function argumentsIn(text: string): string[] {
  const lines = text.replace(/\n+$/, "");
  return lines === "" ? [] : lines.split("\n");
}

/** What can be told before anything is sent. */
export function faultsOf({ name, program, inputs }: Draft) {
  const pathFault = ({ path }: Input, index: number) => {
    if (path === "") {
      return "Give the name by which the program opens it.";
    }
    const first = inputs.findIndex((other) => other.path === path);
    return first < index ? "Another file has this name." : undefined;
  };
  return {
    program: program === null ? "Choose the executable." : undefined,
    name: NAME.test(name)
      ? undefined
      : "Use up to 64 lower-case letters, digits and . _ -, starting with a letter or digit.",
    inputs: inputs.map(pathFault),
  };
}
