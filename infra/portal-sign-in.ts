import { Duration, RemovalPolicy, Stack } from 'aws-cdk-lib';
import {
  AccountRecovery,
  CfnManagedLoginBranding,
  FeaturePlan,
  ManagedLoginVersion,
  Mfa,
  OAuthScope,
  ResourceServerScope,
  UserPool,
} from 'aws-cdk-lib/aws-cognito';
import { Construct } from 'constructs';
import { SCOPE } from '../src/portal/contract.ts';
import type { SignInSettings } from '../src/portal/page.ts';
import { sha256 } from '../src/support/hash.ts';
import { acknowledge } from './acknowledge.ts';

/** Nothing takes an access token back, so this is how long someone who has been removed can go on. */
const TOKEN_LIFE = Duration.minutes(15);
/** One sign-in lasts a working day. */
const SIGN_IN_LIFE = Duration.hours(12);
const PASSWORD_POLICY = {
  minLength: 12,
  requireLowercase: true,
  requireUppercase: true,
  requireDigits: true,
  requireSymbols: true,
};

/** A user pool that people enter by invitation only, with a group for each firm. */
export class PortalSignIn extends Construct {
  readonly userPool: UserPool;
  readonly settings: SignInSettings;

  constructor(scope: Construct, id: string, { firms, url }: { firms: string[]; url: string }) {
    super(scope, id);
    const userPool = new UserPool(this, 'Users', {
      selfSignUpEnabled: false,
      signInAliases: { email: true },
      signInCaseSensitive: false,
      keepOriginal: { email: true },
      accountRecovery: AccountRecovery.EMAIL_ONLY,
      passwordPolicy: PASSWORD_POLICY,
      mfa: Mfa.OFF,
      featurePlan: FeaturePlan.ESSENTIALS,
      userInvitation: {
        emailSubject: 'Your invitation to ufpor',
        emailBody: `Sign in at ${url} as {username} within seven days. Your first password is {####}`,
      },
      removalPolicy: RemovalPolicy.RETAIN,
    });
    for (const firm of firms) userPool.addGroup(`Firm-${firm}`, { groupName: firm });

    const files = new ResourceServerScope({ scopeName: SCOPE.name, scopeDescription: "The files of the user's firms" });
    const server = userPool.addResourceServer('Api', { identifier: SCOPE.server, scopes: [files] });
    const client = userPool.addClient('Page', {
      authFlows: { userSrp: true },
      preventUserExistenceErrors: true,
      oAuth: {
        flows: { authorizationCodeGrant: true },
        scopes: [OAuthScope.OPENID, OAuthScope.EMAIL, OAuthScope.resourceServer(server, files)],
        callbackUrls: [url],
        logoutUrls: [url],
      },
      accessTokenValidity: TOKEN_LIFE,
      idTokenValidity: TOKEN_LIFE,
      refreshTokenValidity: SIGN_IN_LIFE,
    });
    // The prefix must be the only one of its name in the region, among all of AWS's customers.
    const domainPrefix = `ufpor-${Stack.of(this).account}-${sha256(this.node.path).slice(0, 8)}`;
    const domain = userPool.addDomain('Pages', {
      cognitoDomain: { domainPrefix },
      managedLoginVersion: ManagedLoginVersion.NEWER_MANAGED_LOGIN,
    });
    // Without a style, Cognito shows no sign-in page for the client.
    new CfnManagedLoginBranding(this, 'Style', {
      userPoolId: userPool.userPoolId,
      clientId: client.userPoolClientId,
      useCognitoProvidedValues: true,
    });

    this.userPool = userPool;
    this.settings = { issuer: userPool.userPoolProviderUrl, clientId: client.userPoolClientId, site: domain.baseUrl() };
    acknowledge(
      userPool,
      'AwsSolutions-COG2',
      'A second factor is for each deployment to require: see docs/portal.md.',
    );
    acknowledge(userPool, 'AwsSolutions-COG8', 'The Plus plan has no free tier, and nobody can sign up.');
  }
}
