import { useSyncExternalStore } from "react";

const STORAGE_KEY = "weft.token";
const LINK_MARK = "#token=";
/** RFC 6750's syntax. Anything else could not be sent in a header. */
const BEARER_TOKEN = /^[\w.~+/-]+=*$/;

const listeners = new Set<() => void>();
let refused = false;

function store(token: string | null, wasRefused: boolean) {
  if (token === null) {
    localStorage.removeItem(STORAGE_KEY);
  } else {
    localStorage.setItem(STORAGE_KEY, token);
  }
  refused = wasRefused;
  for (const listener of listeners) {
    listener();
  }
}

function subscribe(listener: () => void) {
  listeners.add(listener);
  // Other tabs sign in and out too.
  addEventListener("storage", listener);
  return () => {
    listeners.delete(listener);
    removeEventListener("storage", listener);
  };
}

export function currentToken(): string | null {
  return localStorage.getItem(STORAGE_KEY);
}

/** Takes a token, or a whole sign-in link. */
export function signIn(text: string) {
  const token = (text.split(LINK_MARK).at(-1) ?? "").trim();
  const wellFormed = BEARER_TOKEN.test(token);
  store(wellFormed ? token : null, !wellFormed);
}

export function signOut() {
  store(null, false);
}

/** Signs out, unless the refusal is a late answer about a token that has since been replaced. */
export function refuseToken(token: string) {
  if (token === currentToken()) {
    store(null, true);
  }
}

/** Signs in with the token in the address, if there is one, and takes it out of the address. */
export function acceptSignInLink() {
  const { hash } = location;
  if (hash.startsWith(LINK_MARK)) {
    history.replaceState(null, "", "#/");
    signIn(hash);
  }
}

export function useToken(): string | null {
  return useSyncExternalStore(subscribe, currentToken);
}

export function useTokenRefused(): boolean {
  return useSyncExternalStore(subscribe, () => refused);
}
