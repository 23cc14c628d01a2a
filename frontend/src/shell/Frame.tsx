import { Anchor, Button, Container, Group, Text } from "@mantine/core";
import { useDidUpdate } from "@mantine/hooks";
import { Suspense, useRef } from "react";
import { Link, Outlet, useLocation } from "react-router";
import { UserMenu } from "../access/UserMenu";
import { ErrorBoundary } from "./ErrorBoundary";
import classes from "./Frame.module.css";
import { Loading } from "./states";
import { ThemeToggle } from "./ThemeToggle";

const SECTIONS = [
  { label: "Experiments", to: "/", within: "/experiments" },
  { label: "Compose", to: "/new" },
  { label: "Compare", to: "/compare" },
  { label: "Workloads", to: "/workloads" },
  { label: "Mechanisms", to: "/mechanisms" },
  { label: "Studies", to: "/studies" },
  { label: "Markov model", to: "/markov" },
];

/** The bar at the top of every page, and the column beneath it. */
export function Frame() {
  const { pathname } = useLocation();
  const main = useRef<HTMLDivElement>(null);
  // As after a page load, the keyboard and a screen reader start from the top of the new page.
  useDidUpdate(() => {
    main.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [pathname]);
  return (
    <>
      <header className={classes.header}>
        <Button className={classes.skip} onClick={() => main.current?.focus()}>
          Skip to the content
        </Button>
        <Container size="xl">
          <Group gap="xs">
            <Anchor component={Link} to="/" underline="never" c="bright" mr="md">
              <Group gap="xs">
                <img src="/weft.svg" alt="" width={28} height={28} />
                <Text fw={700} size="lg">
                  Weft
                </Text>
              </Group>
            </Anchor>
            <Group component="nav" aria-label="Sections" gap={0} mr="auto">
              {SECTIONS.map(({ label, to, within = to }) => (
                <Link
                  key={to}
                  to={to}
                  className={classes.link}
                  aria-current={
                    pathname === to || pathname.startsWith(`${within}/`) ? "page" : undefined
                  }
                >
                  {label}
                </Link>
              ))}
            </Group>
            <ThemeToggle />
            <UserMenu />
          </Group>
        </Container>
      </header>
      <Container
        component="main"
        ref={main}
        tabIndex={-1}
        className={classes.main}
        size="xl"
        py="lg"
      >
        {/* Keyed, so that one experiment's figures never stand in while another's load. */}
        <ErrorBoundary key={pathname}>
          <Suspense fallback={<Loading what="the page" />}>
            <Outlet />
          </Suspense>
        </ErrorBoundary>
      </Container>
    </>
  );
}
