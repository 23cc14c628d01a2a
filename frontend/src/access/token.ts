import { useSyncExternalStore } from "react";

const STORAGE_KEY = "weft.token";
const ROUTE_KEY = "weft.route";
const LINK_MARK = "#token=";
const ERROR_MARK = "#signInError=";
/** RFC 6750's syntax. Anything else could not be sent in a header. */
const BEARER_TOKEN = /^[\w.~+/-]+=*$/;

/** Why nobody is signed in: a bad token, or the server's word on a sign-in through OIDC. */
export type Refusal = "token" | "account" | "provider";

const listeners = new Set<() => void>();
let refusal: Refusal | null = null;

function store(token: string | null, reason: Refusal | null) {
  if (token === null) {
    localStorage.removeItem(STORAGE_KEY);
  } else {
    localStorage.setItem(STORAGE_KEY, token);
  }
  refusal = reason;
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
  store(wellFormed ? token : null, wellFormed ? null : "token");
}

export function signOut() {
  store(null, null);
}

/** Signs out, unless the refusal is a late answer about a token that has since been replaced. */
export function refuseToken(token: string) {
  if (token === currentToken()) {
    store(null, "token");
  }
}

/** Keeps the page that was asked for, which the trip to the OIDC provider would lose. */
export function rememberRoute() {
  sessionStorage.setItem(ROUTE_KEY, location.hash);
}

function restoreRoute() {
  const route = sessionStorage.getItem(ROUTE_KEY);
  sessionStorage.removeItem(ROUTE_KEY);
  history.replaceState(null, "", route?.startsWith("#/") ? route : "#/");
}

/** Acts on a token or a sign-in error in the address, and takes it out of the address. */
export function acceptSignInLink() {
  const { hash } = location;
  if (hash.startsWith(LINK_MARK)) {
    restoreRoute();
    signIn(hash);
  } else if (hash.startsWith(ERROR_MARK)) {
    restoreRoute();
    store(currentToken(), hash === `${ERROR_MARK}account` ? "account" : "provider");
  }
}

export function useToken(): string | null {
  return useSyncExternalStore(subscribe, currentToken);
}

export function useRefusal(): Refusal | null {
  return useSyncExternalStore(subscribe, () => refusal);
}
