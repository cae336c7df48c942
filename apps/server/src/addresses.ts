import { type NetworkInterfaceInfo, networkInterfaces } from 'node:os';

/** Adapters of containers, virtual machines and VPNs, which pupils' devices cannot reach. */
const VIRTUAL = /^(docker|br-|veth|virbr|vmnet|vbox|utun|tun|tap|wg|tailscale|zt)|virtual|vethernet/i;

/** This machine's addresses on its networks, the likeliest first. */
export function lanAddresses(adapters: NodeJS.Dict<NetworkInterfaceInfo[]> = networkInterfaces()): string[] {
  return Object.entries(adapters)
    .sort(([a], [b]) => Number(VIRTUAL.test(a)) - Number(VIRTUAL.test(b)))
    .flatMap(([, addresses = []]) => addresses)
    .filter(({ family, internal, address }) => family === 'IPv4' && !internal && !address.startsWith('169.254.'))
    .map(({ address }) => address);
}
