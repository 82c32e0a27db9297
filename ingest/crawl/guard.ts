import type { LookupAddress } from 'node:dns';
import { lookup } from 'node:dns/promises';
import { isIP, type LookupFunction } from 'node:net';
import ipaddr from 'ipaddr.js';
import { Agent, buildConnector } from 'undici';
import { FinalFailure } from './failure';

/** The only IPv6 block that is handed out for use on the internet. */
const GLOBAL_UNICAST = ipaddr.parseCIDR('2000::/3');

/** Whether an IP address is an ordinary one on the internet. Anything unreadable is not. */
export function isPublicAddress(text: string): boolean {
  if (!isIP(text) || !ipaddr.isValid(text)) return false;
  const address = ipaddr.parse(text);
  if (address.range() !== 'unicast') return false;
  return address.kind() === 'ipv4' || address.match(GLOBAL_UNICAST);
}

export interface Network {
  isPublic: (address: string) => boolean;
  resolve: (hostname: string) => Promise<LookupAddress[]>;
}

export const INTERNET: Network = {
  isPublic: isPublicAddress,
  resolve: (hostname) => lookup(hostname, { all: true }),
};

const refusal = (host: string) =>
  new FinalFailure(`${host} is a private address, which this source is not allowed to reach.`);

/**
 * An agent that connects only to public addresses. The socket gets the very addresses that were
 * checked, so a name cannot resolve to one for the check and to another for the connection.
 */
export function guardedAgent({ isPublic, resolve }: Network): Agent {
  const checkedLookup: LookupFunction = (hostname, { all }, callback) => {
    resolve(hostname).then(
      (addresses) => {
        const [first] = addresses;
        if (!first || !addresses.every(({ address }) => isPublic(address))) {
          callback(refusal(hostname), []);
        } else if (all) callback(null, addresses);
        else callback(null, first.address, first.family);
      },
      (error: unknown) => callback(error as NodeJS.ErrnoException, []),
    );
  };
  const connect = buildConnector({ lookup: checkedLookup });

  return new Agent({
    connect(options, callback) {
      // A literal address is never looked up. The URL parser has already normalized its spelling.
      const { hostname } = options;
      if (isIP(hostname) && !isPublic(hostname)) callback(refusal(hostname), null);
      else connect(options, callback);
    },
  });
}
