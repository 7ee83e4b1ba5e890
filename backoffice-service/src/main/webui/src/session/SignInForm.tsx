import { Alert, Button, PasswordInput, Stack, TextInput } from "@mantine/core";
import { useMutation, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { api, ok } from "../api/client";
import { signedIn } from "./me";

/** @param login of the user whose sign-in has ended */
export function SignInForm({ login: known }: { login?: string }) {
  const [login, setLogin] = useState(known ?? "");
  const [password, setPassword] = useState("");
  const options = useQuery({
    queryKey: ["sign-in"],
    queryFn: async () => (await (await fetch("/auth/options")).json()) as { singleSignOn: boolean },
  });
  const signIn = useMutation({
    mutationFn: () => ok(api.POST("/api/v1/session", { body: { login, password } })),
    onSuccess: signedIn,
  });
  const refusal =
    signIn.error?.message ??
    (new URLSearchParams(location.search).has("signInError") && !known
      ? "Single sign-on did not let you in. Ask an administrator whether you have an account here."
      : undefined);
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        signIn.mutate();
      }}
    >
      <Stack>
        {refusal && <Alert color="red">{refusal}</Alert>}
        <TextInput
          label="Login"
          autoComplete="username"
          required
          withAsterisk={false}
          autoFocus={!known}
          value={login}
          onChange={(event) => setLogin(event.target.value)}
        />
        <PasswordInput
          label="Password"
          autoComplete="current-password"
          required
          withAsterisk={false}
          data-autofocus
          value={password}
          onChange={(event) => setPassword(event.target.value)}
        />
        <Button type="submit" loading={signIn.isPending}>
          Sign in
        </Button>
        {options.data?.singleSignOn && (
          <Button component="a" href="/auth/sso" target={known && "_blank"} variant="default">
            Use single sign-on
          </Button>
        )}
      </Stack>
    </form>
  );
}
