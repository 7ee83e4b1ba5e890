import { Center, Group, Modal, Paper, Text, Title } from "@mantine/core";
import { type ReactNode, useEffect, useState } from "react";
import { api } from "../api/client";
import mark from "../shell/mark.svg";
import { signedIn, useSession } from "./me";
import { SignInForm } from "./SignInForm";

async function resume() {
  const answer = await api.GET("/api/v1/session").catch(() => undefined);
  if (answer?.data) signedIn(answer.data);
}

/** Shows its children only to someone who is signed in, and keeps them when the sign-in expires. */
export function SessionGate({ children }: { children: ReactNode }) {
  const { me, lapsed } = useSession();
  const [asked, setAsked] = useState(false);
  useEffect(() => void resume().then(() => setAsked(true)), []);
  useEffect(() => {
    if (!lapsed) return;
    // The user may sign in from another tab, or through single sign-on.
    const timer = setInterval(() => void resume(), 2000);
    return () => clearInterval(timer);
  }, [lapsed]);

  if (!me) {
    return (
      asked && (
        <Center component="main" h="100dvh" bg="#1d232b" p="md">
          <Paper p="xl" w={380} shadow="xl">
            <Group mb="lg" gap="xs">
              <img src={mark} alt="" width={32} height={32} />
              <Title order={1}>Antumbra</Title>
            </Group>
            <SignInForm />
          </Paper>
        </Center>
      )
    );
  }
  return (
    <>
      {children}
      <Modal
        opened={lapsed}
        onClose={() => undefined}
        withCloseButton={false}
        title="Sign in again"
        zIndex={1000}
        size="sm"
        centered
      >
        <Text size="sm" mb="md">
          Your sign-in has ended. Your work is still here, and is saved once you sign in.
        </Text>
        <SignInForm login={me.login} />
      </Modal>
    </>
  );
}
