import { Button } from "@mantine/core";
import { Component, type ReactNode } from "react";
import { Empty } from "./states";

/** Keeps the navigation alive when a page cannot be fetched or drawn. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { cause?: string }> {
  override state: { cause?: string } = {};

  static getDerivedStateFromError(error: unknown) {
    return { cause: error instanceof Error ? error.message : String(error) };
  }

  override render() {
    if (this.state.cause === undefined) {
      return this.props.children;
    }
    const reload = (
      <Button
        onClick={() => {
          location.reload();
        }}
      >
        Reload
      </Button>
    );
    return (
      <div role="alert">
        <Empty title="This page broke" action={reload}>
          Your experiments are unaffected. If Weft has just been upgraded, reloading mends it. The
          cause: {this.state.cause}
        </Empty>
      </div>
    );
  }
}
