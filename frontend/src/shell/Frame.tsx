import { Anchor, Box, Button, Container, Group, Text } from "@mantine/core";
import { Link, Outlet, useLocation } from "react-router";
import { signOut } from "../access/token";

const QUIET = { variant: "subtle", color: "dark", size: "compact-sm", fw: 500 } as const;

/** The bar at the top of every page, and the column beneath it. */
export function Frame() {
  const { pathname } = useLocation();
  return (
    <>
      <Box component="header" bg="white" style={{ boxShadow: "0 1px var(--mantine-color-gray-3)" }}>
        <Container size="xl" py="sm">
          <Group component="nav" gap="xs">
            <Anchor component={Link} to="/" underline="never" c="dark" mr="lg">
              <Group gap="xs">
                <img src="/weft.svg" alt="" width={28} height={28} />
                <Text fw={700} size="lg">
                  Weft
                </Text>
              </Group>
            </Anchor>
            <Button {...QUIET} component={Link} to="/">
              Experiments
            </Button>
            <Button {...QUIET} component="a" href="/swagger-ui/index.html" target="_blank">
              REST API
            </Button>
            <Button {...QUIET} ml="auto" onClick={signOut}>
              Sign out
            </Button>
          </Group>
        </Container>
      </Box>
      {/* Keyed, so that one experiment's figures never stand in while another's load. */}
      <Container component="main" size="xl" py="lg" key={pathname}>
        <Outlet />
      </Container>
    </>
  );
}
