import { expect, test } from 'vitest';
import { lanAddresses } from './addresses.ts';

test('real adapters come before virtual ones, and addresses that nobody can reach are left out', () => {
  const v4 = (address, internal = false) => ({ family: 'IPv4', address, internal });
  const adapters = {
    lo: [v4('127.0.0.1', true)],
    docker0: [v4('172.17.0.1')],
    eth0: [v4('169.254.3.4')],
    wlan0: [{ family: 'IPv6', address: 'fe80::1', internal: false }, v4('192.168.1.20')],
  };
  expect(lanAddresses(adapters)).toEqual(['192.168.1.20', '172.17.0.1']);
});
