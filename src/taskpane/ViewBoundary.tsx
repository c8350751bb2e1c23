import { Button } from "@fluentui/react-components";
import { Component, type ReactNode } from "react";
import { Row, Stack } from "./kit/layout";
import { Notice } from "./kit/Notice";

interface Props {
  children: ReactNode;
}

/** Keeps a page that cannot be drawn, as with settings edited by hand, from taking the whole pane with it. */
export class ViewBoundary extends Component<Props, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error) {
    return { error };
  }

  override render() {
    if (!this.state.error) return this.props.children;
    return (
      <Stack>
        <Notice intent="error">This page could not be shown: {this.state.error.message}</Notice>
        <Row>
          <Button size="small" onClick={() => this.setState({ error: undefined })}>
            Try again
          </Button>
        </Row>
      </Stack>
    );
  }
}
