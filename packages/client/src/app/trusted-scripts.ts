/** TypeScript's library does not declare this yet. */
interface TrustedTypes {
  createPolicy(name: string, rules: { createScriptURL(address: string): string | null }): unknown;
}

/** The content security policy lets no text become markup or code. The one exception is the address of our own worker. */
export function trustOwnScripts(): void {
  const assets = new URL('assets/', document.baseURI).href;
  (Reflect.get(window, 'trustedTypes') as TrustedTypes | undefined)?.createPolicy('default', {
    createScriptURL: (address) => (address.startsWith(assets) ? address : null),
  });
}
