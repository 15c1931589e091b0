import { type ManagedPolicy, User } from 'aws-cdk-lib/aws-iam';
import { Subscription, SubscriptionFilter, SubscriptionProtocol, type Topic } from 'aws-cdk-lib/aws-sns';
import type { Construct } from 'constructs';
import { sha256 } from '../src/support/hash.ts';

/** A user with the firm's policy and nothing to sign in with. Its key is made outside CloudFormation, which so never sees it. */
export const firmUser = (scope: Construct, firm: string, policy: ManagedPolicy): User =>
  new User(scope, `FirmUser-${firm}`, { managedPolicies: [policy] });

/** The filter is part of the subscription, which its recipient cannot change. */
export function mailTo(scope: Construct, topic: Topic, firm: string, endpoint: string): Subscription {
  const filterPolicy = { firm: SubscriptionFilter.stringFilter({ allowlist: [firm] }) };
  return new Subscription(scope, `Mail-${firm}-${sha256(endpoint).slice(0, 8)}`, {
    topic,
    endpoint,
    protocol: SubscriptionProtocol.EMAIL,
    filterPolicy,
  });
}
