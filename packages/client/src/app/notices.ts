/** Pages that say why nothing can be shown, and what to do about it. */
import { html, type TemplateResult } from 'lit';
import logo from './logo.svg';

export const brand = (): TemplateResult =>
  html`<a class="brand" href="#runs" title="All runs"><img src=${logo} alt="" width="22" height="22" />Crumple</a>`;

export function noticePage(title: string, body: unknown): TemplateResult {
  return html`<main class="notice-page">${brand()}<h1>${title}</h1>${body}</main>`;
}

export function insecureOriginNotice(): TemplateResult {
  const port = location.port || '80';
  return noticePage(
    'This address is not secure, so the browser turns WebGPU off',
    html`<p>Crumple draws with WebGPU, which browsers allow only on <code>localhost</code> or over HTTPS. This page came from <code>${location.origin}</code>.</p>
      <p>Start Crumple with <code>--https</code>, or open a tunnel from this computer and leave it running:</p>
      <pre>ssh -L ${port}:127.0.0.1:${port} ${location.hostname}</pre>
      <p>Then open <a href=${`http://localhost:${port}${location.pathname}${location.hash}`}>the same view on localhost:${port}</a>.</p>`,
  );
}

export function noWebGpuNotice(): TemplateResult {
  const cause = navigator.gpu
    ? 'This browser has WebGPU, but found no graphics device that it may use.'
    : 'This browser does not have WebGPU, which Crumple draws with.';
  return noticePage(
    'WebGPU is not available in this browser',
    html`<p>${cause}</p>
      <ul>
        <li>Open this same link in a current Chrome or Edge, with graphics acceleration turned on in its settings.</li>
        <li>On Linux, enable <code>chrome://flags/#enable-unsafe-webgpu</code> and <code>chrome://flags/#enable-vulkan</code>, and restart the browser. <code>chrome://gpu</code> shows what it found.</li>
        <li>In a remote desktop, run the browser on your own computer instead, through an SSH tunnel.</li>
      </ul>
      <p>The numbers are also available without a browser, from <code>crumple extract</code>.</p>`,
  );
}

export function deadLinkNotice(): TemplateResult {
  return noticePage(
    'This link no longer works',
    html`<p role="alert">It has expired or been revoked, or it was cut short on its way to you. Ask whoever sent it for a new one.</p>`,
  );
}

export function signInNotice(
  visitor: 'unknown' | 'refused' | 'guest',
  signIn: (token: string) => void,
): TemplateResult {
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    const text = String(new FormData(event.currentTarget as HTMLFormElement).get('token')).trim();
    signIn(new URLSearchParams(text.split('#')[1]).get('token') ?? text);
  };
  return noticePage(
    visitor === 'guest' ? 'This run is not shared with you' : 'This server needs its access token',
    html`<p>${visitor === 'guest' ? 'Your link has expired or been revoked, or it is for another run. Ask whoever sent it for a new one.' : 'If a colleague sent you this link, ask them for one made with Share, which needs no token.'}</p>
      <p>If the server is yours: Crumple printed an address with a token when it started. Paste that address, or just the token, and this view will open.</p>
      <form @submit=${submit}>
        <input name="token" type="password" aria-label="Access token" autocomplete="off" required autofocus />
        <button class="primary">Open</button>
      </form>
      ${visitor === 'refused' ? html`<p class="error" role="alert">That token was refused. Unless it is kept in a file, the token is new each time that the server starts.</p>` : ''}`,
  );
}

export function failureNotice(title: string, message: string): TemplateResult {
  return noticePage(
    title,
    html`<p role="alert">${message}</p>
      <p class="actions"><button class="primary" @click=${() => location.reload()}>Try again</button><a href="#runs">See all runs</a></p>`,
  );
}
