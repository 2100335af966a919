import { expect, test } from 'vitest';
import { isLocalAddress } from '../formats/scene/address';
import { reachableAddresses, urlOf } from './addresses';

const adapter = (address, internal = false) => ({
  address,
  internal,
  family: address.includes(':') ? 'IPv6' : 'IPv4',
});
const lo = [adapter('127.0.0.1', true)];

test('a server on every adapter gives the room’s network first, and never 0.0.0.0', () => {
  const adapters = {
    lo,
    docker0: [adapter('198.51.100.1')],
    eth0: [adapter('169.254.3.4')],
    wlan0: [adapter('fe80::1'), adapter('192.0.2.7')],
  };
  expect(reachableAddresses('0.0.0.0', adapters)).toEqual(['192.0.2.7', '198.51.100.1']);
  expect(reachableAddresses('::', { lo })).toEqual(['127.0.0.1']);
  expect(reachableAddresses('198.51.100.1', adapters)).toEqual(['198.51.100.1']);
});

test('an address is local only if no other device could open it', () => {
  for (const address of [
    urlOf('127.0.0.2', 80),
    urlOf('::1', 80),
    'http://localhost:4173/',
    'file:///lab.html',
  ])
    expect(isLocalAddress(address), address).toBe(true);
  for (const address of [
    urlOf('192.0.2.7', 80),
    'https://localhost.example.org/',
    'http://127.0.0.1.example.org/',
  ])
    expect(isLocalAddress(address), address).toBe(false);
});
