import { networkInterfaces, type NetworkInterfaceInfo } from 'node:os';

export const urlOf = (address: string, port: number): string =>
  `http://${address.includes(':') ? `[${address}]` : address}:${port}/`;

/** Adapters of containers, virtual machines and tunnels, which a phone in the room cannot reach. */
const VIRTUAL = /^(docker|br-|veth|virbr|vmnet|vboxnet|vEthernet|utun|tun|tap|wg|tailscale|zt)/i;

/**
 * Where to point a browser at a server that is bound to `bound`, the likeliest first. An address that means
 * "every adapter" is of no use to another device, so the adapters' own are given, and loopback only if there are none.
 */
export function reachableAddresses(
  bound: string,
  adapters: NodeJS.Dict<NetworkInterfaceInfo[]> = networkInterfaces(),
): string[] {
  if (bound !== '0.0.0.0' && bound !== '::') return [bound];
  const found = Object.entries(adapters).flatMap(([name, list = []]) =>
    list
      .filter(
        ({ internal, family, address }) => !internal && family === 'IPv4' && !address.startsWith('169.254.'),
      )
      .map(({ address }) => ({ address, isVirtual: VIRTUAL.test(name) })),
  );
  found.sort((a, b) => Number(a.isVirtual) - Number(b.isVirtual));
  return found.length > 0 ? found.map(({ address }) => address) : ['127.0.0.1'];
}
