// Stands in for a server, so that the page needs no network.

const cities: Record<string, string[]> = {
  Canada: ['Halifax', 'Montréal', 'Vancouver'],
  Germany: ['Berlin', 'Hamburg', 'Leipzig'],
  Japan: ['Fukuoka', 'Kyoto', 'Sapporo'],
};

export const countries = Object.keys(cities);

function reply<T>(answer: T, signal?: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    setTimeout(resolve, 400, answer);
    signal?.addEventListener('abort', () => reject(signal.reason));
  });
}

export function citiesOf(country: string, signal: AbortSignal): Promise<string[]> {
  return reply(cities[country] ?? [], signal);
}

export function isFree(team: string, signal: AbortSignal): Promise<boolean> {
  return reply(team.trim().toLowerCase() !== 'owls', signal);
}

export function register({
  voucher,
}: {
  voucher: string;
}): Promise<{ path: string; message: string }[]> {
  return reply(voucher ? [{ path: 'voucher', message: 'This voucher has expired.' }] : []);
}
