import ipaddr from 'ipaddr.js';

type Address = ipaddr.IPv4 | ipaddr.IPv6;

/** Stricter than the library, which also reads `10.1` and `167772161` as addresses. */
function parseAddress(text: string): Address | null {
  const valid = ipaddr.IPv4.isValidFourPartDecimal(text) || ipaddr.IPv6.isValid(text);
  return valid ? ipaddr.parse(text) : null;
}

/** An address without a prefix length is a block of one. */
function parseBlock(text: string): [Address, number] | null {
  const [, host = '', length] = /^([^/]+)(?:\/(\d{1,3}))?$/.exec(text) ?? [];
  const address = parseAddress(host);
  if (!address) return null;
  const width = address.kind() === 'ipv4' ? 32 : 128;
  const bits = length === undefined ? width : Number(length);
  return bits <= width ? [address, bits] : null;
}

export function isAddress(text: string): boolean {
  return parseAddress(text) !== null;
}

/** An address with a prefix length, such as `10.0.0.0/8`. */
export function isSubnet(text: string): boolean {
  return text.includes('/') && parseBlock(text) !== null;
}

export function blockContains(blockText: string, addressText: string): boolean {
  const block = parseBlock(blockText);
  const address = parseAddress(addressText);
  return block !== null && address?.kind() === block[0].kind() && address.match(block);
}

/** The first and last address of a block, and its neighbours on either side. */
export function blockEdges(text: string): string[] {
  const block = parseBlock(text);
  if (!block) return [];
  const bytes = block[0].toByteArray();
  const size = 1n << BigInt(bytes.length * 8 - block[1]);
  const first = (bytes.reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n) / size) * size;
  return [first - 1n, first, first + size - 1n, first + size].map((value) => {
    const edge = bytes.map((_, index) => (value >> BigInt(8 * (bytes.length - 1 - index))) & 255n);
    return ipaddr.fromByteArray(edge.map(Number)).toString();
  });
}

/** The fewest subnets that hold exactly the IPv4 addresses from one to another, if any do. */
export function blocksBetween(first: string, last: string): string[] {
  if (![first, last].every((text) => ipaddr.IPv4.isValidFourPartDecimal(text))) return [];
  const numberOf = (text: string) =>
    ipaddr.IPv4.parse(text).octets.reduce((sum, octet) => sum * 256 + octet);
  const blocks: string[] = [];
  for (let start = numberOf(first), end = numberOf(last) + 1; start < end;) {
    let free = 32;
    while (start % 2 ** free !== 0 || start + 2 ** free > end) free--;
    const octets = [24, 16, 8, 0].map((shift) => (start >>> shift) & 255);
    blocks.push(`${octets.join('.')}/${32 - free}`);
    start += 2 ** free;
  }
  return blocks;
}
