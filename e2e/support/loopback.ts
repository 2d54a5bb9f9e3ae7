import assert from "node:assert/strict";
import { E2E } from "./paths";
import { attempt } from "./run";

/** A new namespace has its loopback down. */
const WITH_LOOPBACK: readonly string[] = [
  "sh",
  "-c",
  '(PATH="$PATH:/usr/sbin:/sbin" && ip link set lo up) && exec "$@"',
  "sh",
];
/** The first takes root. The second makes any user the root of a namespace, where the system allows it. */
const WAYS: readonly string[][] = [
  ["unshare", "--net", ...WITH_LOOPBACK],
  ["unshare", "--net", "--map-root-user", ...WITH_LOOPBACK],
];

let workingWay: readonly string[] | undefined;

function findWay(): readonly string[] {
  const refusals: string[] = [];
  for (const way of WAYS) {
    const { status, stderr } = attempt(E2E, [...way, "true"]);
    if (status === 0) return way;
    refusals.push(stderr.trim());
  }
  assert.fail(
    `These tests run in a network namespace with only loopback, and none could be made:\n${refusals.join("\n")}\n` +
      "Install util-linux and iproute2. Then run them as root, or allow unprivileged user namespaces.",
  );
}

/** The command, in a network namespace of its own that has only loopback. */
export function onLoopback(command: readonly string[]): string[] {
  return [...(workingWay ??= findWay()), ...command];
}
