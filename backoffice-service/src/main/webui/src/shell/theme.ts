import { createTheme, type CSSVariablesResolver } from "@mantine/core";

export const theme = createTheme({
  primaryColor: "indigo",
  primaryShade: 8,
  defaultRadius: "md",
  cursorType: "pointer",
  respectReducedMotion: true,
  headings: {
    fontWeight: "650",
    sizes: { h1: { fontSize: "1.5rem" }, h2: { fontSize: "1.1rem" }, h3: { fontSize: "1rem" } },
  },
  components: {
    Badge: { defaultProps: { variant: "light", tt: "none", fw: 600 } },
    ActionIcon: { defaultProps: { variant: "subtle", color: "gray" } },
    Modal: { defaultProps: { closeButtonProps: { "aria-label": "Close" } } },
    Drawer: { defaultProps: { position: "right", closeButtonProps: { "aria-label": "Close" } } },
    Menu: { defaultProps: { shadow: "md", withInitialFocusPlaceholder: false } },
    Notification: { defaultProps: { closeButtonProps: { "aria-label": "Dismiss" }, withBorder: true } },
    Table: { defaultProps: { verticalSpacing: "xs", highlightOnHover: true } },
  },
});

/** The library's own greys and tints are too faint for WCAG AA. */
const INKS = {
  gray: "#434a52",
  green: "#1a6b2d",
  teal: "#06634a",
  yellow: "#7a4a00",
  orange: "#9c3d00",
  red: "#b01e1e",
  blue: "#14548f",
  indigo: "#2f44b0",
};

export const variables: CSSVariablesResolver = () => ({
  variables: {},
  dark: {},
  light: {
    "--mantine-color-dimmed": "#5c636b",
    "--mantine-color-placeholder": "#6b727a",
    "--mantine-color-error": INKS.red,
    ...Object.fromEntries(
      Object.entries(INKS).flatMap(([name, ink]) =>
        ["light-color", "text", "outline", ...(name === "indigo" ? [] : ["filled"])].map((use) => [
          `--mantine-color-${name}-${use}`,
          ink,
        ]),
      ),
    ),
  },
});
