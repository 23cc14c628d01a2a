import { beforeEach, expect, test } from "vitest";
import {
  acceptSignInLink,
  currentToken,
  refuseToken,
  rememberRoute,
  signIn,
  signOut,
} from "./token";

beforeEach(signOut);

test("the link's token is kept as it is and leaves the address", () => {
  location.hash = "#token=a+b/c==";
  acceptSignInLink();
  expect(currentToken()).toBe("a+b/c==");
  expect(location.hash).toBe("#/");
});

test("a route is left alone", () => {
  location.hash = "#/experiments/1?metric=stp";
  acceptSignInLink();
  expect(currentToken()).toBeNull();
  expect(location.hash).toBe("#/experiments/1?metric=stp");
});

test.each([" secret\n", "http://127.0.0.1:8080/#token=secret"])("pasting %j signs in", (text) => {
  signIn(text);
  expect(currentToken()).toBe("secret");
});

test.each(["", "two words", "“quoted”"])("%j could not be sent, so it is refused", (text) => {
  signIn(text);
  expect(currentToken()).toBeNull();
});

test("a late refusal of the old token does not sign the new one out", () => {
  signIn("new");
  refuseToken("old");
  expect(currentToken()).toBe("new");
});

test.each(["#token=secret", "#signInError=account"])("%s leads back to the route", (answer) => {
  location.hash = "#/experiments/1";
  rememberRoute();
  location.hash = answer;
  acceptSignInLink();
  expect(location.hash).toBe("#/experiments/1");
});
