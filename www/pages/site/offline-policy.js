// Reads a host's Content Security Policy. A browser reports each refusal in the console, so we do not try in vain.

/** For each use, the directives that may govern it. The first one that a policy has is the one that counts. */
const DIRECTIVES = {
  worker: ["worker-src", "child-src", "script-src", "default-src"],
  manifest: ["manifest-src", "default-src"],
};

/**
 * Whether a page may use a file of its own origin. A policy that allows it only by a path or by a wildcard in the
 * host's name is taken for a refusal.
 * @param {string} header The page's Content-Security-Policy, which may list several policies, or "".
 * @param {keyof typeof DIRECTIVES} use
 * @param {{ protocol: string, host: string, origin: string }} page The page's address.
 */
export function allows(header, use, { protocol, host, origin }) {
  const ownOrigin = ["'self'", "*", protocol, host, origin];
  const policies = header.toLowerCase().split(",");
  return policies.every((policy) => {
    const directives = policy.split(";").map((directive) => directive.trim().split(/\s+/));
    const named = (/** @type {string} */ name) => directives.find(([first]) => first === name);
    // Trusted Types forbid a worker's address to be a plain string.
    if (use === "worker" && named("require-trusted-types-for")) return false;
    const governing = DIRECTIVES[use].map(named).find(Boolean);
    return !governing || governing.some((source) => ownOrigin.includes(source));
  });
}
