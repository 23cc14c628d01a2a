import "@mantine/core/styles.css";
import "./shell/styles.css";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { acceptSignInLink } from "./access/token";
import { App } from "./shell/App";

acceptSignInLink();
// Added before the router's listener, so a link pasted into an open tab is never taken for a route.
addEventListener("popstate", acceptSignInLink);

createRoot(document.getElementById("root") ?? document.body).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
