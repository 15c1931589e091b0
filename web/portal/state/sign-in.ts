import { ErrorResponse, UserManager, type UserManagerSettings } from 'oidc-client-ts';
import { SCOPE } from '../../../src/portal/contract.ts';
import type { SignInSettings } from '../../../src/portal/page.ts';
import { Observable } from '../../page/state/observable.ts';

interface State {
  /** Absent until someone has signed in. */
  user?: string;
  /** The sign-in could not be renewed. Requests wait until the user has signed in again. */
  hasEnded: boolean;
}

const HOME = `${location.origin}/`;

/** Cognito's pages are at fixed paths, so nothing has to be discovered. */
function oidcSettings({ issuer, clientId, site }: SignInSettings, firstPage: string): UserManagerSettings {
  return {
    authority: issuer,
    client_id: clientId,
    redirect_uri: HOME,
    scope: `openid email ${SCOPE.full}`,
    automaticSilentRenew: false,
    metadata: {
      issuer,
      authorization_endpoint: site + firstPage,
      token_endpoint: `${site}/oauth2/token`,
      revocation_endpoint: `${site}/oauth2/revoke`,
    },
  };
}

/** The user's sign-in, by the code flow with PKCE. Its tokens are kept for this tab only. */
export class SignIn extends Observable<State> {
  readonly #settings: SignInSettings;
  readonly #manager: UserManager;
  #renewal: Promise<string> | undefined;
  #resume: ((token: string) => void) | undefined;

  constructor(settings: SignInSettings) {
    super({ hasEnded: false });
    this.#settings = settings;
    this.#manager = new UserManager(oidcSettings(settings, '/oauth2/authorize'));
  }

  /** Takes what the sign-in page has sent back, if this is the return from it. */
  async start(): Promise<void> {
    if (new URLSearchParams(location.search).has('state')) {
      const returned = location.href;
      history.replaceState(null, '', HOME);
      const user = await this.#manager.signinCallback(returned);
      if (typeof user?.state === 'string') location.hash = user.state;
    }
    const { profile } = (await this.#manager.getUser()) ?? {};
    this.set({ user: profile && (profile.email ?? profile.sub) });
  }

  begin(): Promise<void> {
    return this.#manager.signinRedirect({ state: location.hash });
  }

  resetPassword(): Promise<void> {
    return new UserManager(oidcSettings(this.#settings, '/forgotPassword')).signinRedirect({ state: location.hash });
  }

  /** In a window of its own, so that this page keeps its uploads and corrections. */
  async beginAgain(): Promise<void> {
    const { access_token: token, profile } = await this.#manager.signinPopup();
    // Another person must not see or finish what was under way.
    if ((profile.email ?? profile.sub) !== this.state.user) return location.reload();
    this.set({ hasEnded: false });
    this.#resume?.(token);
  }

  async end(): Promise<void> {
    // Signing out must work even where the token is already void.
    await this.#manager.revokeTokens(['refresh_token']).catch(() => undefined);
    await this.#manager.removeUser();
    const { site, clientId } = this.#settings;
    location.assign(`${site}/logout?${new URLSearchParams({ client_id: clientId, logout_uri: HOME })}`);
  }

  /** A valid access token other than the one that was refused, however long that takes. */
  async token(refused?: string): Promise<string> {
    const user = await this.#manager.getUser();
    if (user && !user.expired && user.access_token !== refused) return user.access_token;
    this.#renewal ??= this.#renew(!!user?.refresh_token).finally(() => {
      this.#renewal = undefined;
    });
    return this.#renewal;
  }

  async #renew(hasRefreshToken: boolean): Promise<string> {
    try {
      const user = hasRefreshToken ? await this.#manager.signinSilent() : undefined;
      if (user) return user.access_token;
    } catch (error) {
      if (!(error instanceof ErrorResponse)) throw error;
    }
    this.set({ hasEnded: true });
    return new Promise((resolve) => {
      this.#resume = resolve;
    });
  }
}

const setting = (name: keyof SignInSettings): string | undefined =>
  document.querySelector<HTMLMetaElement>(`meta[name="ufpor-${name}"]`)?.content;

const [issuer, clientId, site] = [setting('issuer'), setting('clientId'), setting('site')];

/** Absent over a folder, where nobody signs in. */
export const signIn: SignIn | undefined =
  issuer && clientId && site ? new SignIn({ issuer, clientId, site }) : undefined;
