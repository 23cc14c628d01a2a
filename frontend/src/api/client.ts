import createClient from "openapi-fetch";
import type { paths } from "../../target/api";
import { currentToken, refuseToken } from "../access/token";
import type { Problem, ProblemDocument } from "./types";

/** A request that the server refused, or, with status 0, that never reached it. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly faults: Problem[] = [],
  ) {
    super(message);
  }

  /** Whether the same request may succeed later. */
  get passing(): boolean {
    return this.status === 0 || this.status >= 500;
  }
}

async function refusal(response: Response): Promise<ApiError> {
  if (response.headers.get("Content-Type")?.startsWith("application/problem+json")) {
    const problem = (await response.json()) as ProblemDocument;
    return new ApiError(response.status, problem.detail, problem.errors);
  }
  return new ApiError(response.status, `The server answered with status ${response.status}.`);
}

async function send(request: Request): Promise<Response> {
  const token = currentToken();
  if (token !== null) {
    request.headers.set("Authorization", `Bearer ${token}`);
  }
  const response = await fetch(request).catch(() => {
    throw new ApiError(0, "The server does not answer. Check that Weft is still running.");
  });
  if (response.status === 401 && token !== null) {
    refuseToken(token);
  }
  if (!response.ok) {
    throw await refusal(response);
  }
  return response;
}

/** The REST API. A call that fails throws an {@link ApiError}. */
export const api = createClient<paths>({ baseUrl: location.origin, fetch: send });

export function body<T>({ data }: { data?: T }): T {
  if (data === undefined) {
    throw new Error("The server's answer was empty.");
  }
  return data;
}

/** One page of a list, and the length of the whole list. */
export function paged<T>(answer: { data?: T[]; response: Response }) {
  return { items: body(answer), total: Number(answer.response.headers.get("X-Total-Count")) };
}
