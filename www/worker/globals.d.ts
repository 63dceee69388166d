/** What the build tells the service worker about its release. Addresses are relative to the site's folder. */
declare const RELEASE: {
  /** A hash of all that is kept. Every page holds it too. */
  id: string;
  pages: string[];
  /** Everything else that is kept. A file is `hashed` if its address changes with its content. */
  files: { address: string; sha256: string; hashed: boolean }[];
};
