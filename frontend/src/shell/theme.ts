import { createTheme } from "@mantine/core";

export const theme = createTheme({
  primaryShade: 8,
  respectReducedMotion: true,
  cursorType: "pointer",
  defaultRadius: "md",
  headings: {
    fontWeight: "650",
    sizes: { h1: { fontSize: "1.6rem" }, h2: { fontSize: "1.1rem" }, h3: { fontSize: "0.95rem" } },
  },
  components: {
    Paper: { defaultProps: { withBorder: true } },
    // Never shrunk or cut short: a badge's whole word is its meaning.
    Badge: { defaultProps: { variant: "light", tt: "none", fw: 600, miw: "max-content" } },
  },
});
