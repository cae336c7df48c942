import { fileURLToPath } from 'node:url';
import { KEEP_PRACTICE_DAYS } from '@inktrack/protocol';
import type { Command } from 'commander';
import { webAddress, wholeNumberFrom } from './arguments.ts';
import { printable } from './terminal.ts';

interface ServeOptions {
  port: number;
  data: string;
  keepPractice: number;
  workers?: number;
  lan?: boolean;
  publicUrl?: string;
  behindProxy?: boolean;
}

function whereOthersJoin({ lan, publicUrl }: ServeOptions, port: number, addresses: string[]): string {
  if (publicUrl) return `Others join at ${publicUrl}`;
  if (!lan) return 'Only this computer can join. To let others in, add --lan (npm start -- --lan).';
  const urls = addresses.map((address) => `http://${address}:${port}`);
  return urls.length > 0
    ? `Others on this network join at ${urls.join(' or ')}`
    : 'This computer is on no network, so nobody else can join yet.';
}

async function serve(options: ServeOptions): Promise<void> {
  const { lanAddresses, startServer } = await import('@inktrack/server');
  const server = await startServer({
    ...options,
    dataFolder: options.data,
    databaseUrl: process.env.DATABASE_URL?.trim(),
    redisUrl: process.env.REDIS_URL?.trim() || undefined,
    password: process.env.INKTRACK_PASSWORD?.trim() || undefined,
    keepPracticeDays: options.keepPractice,
    pagesFolder: fileURLToPath(new URL('public', import.meta.url)),
    log: (message) => console.error(printable(message)),
  });
  // Ctrl+C can arrive twice: from the terminal, and passed on by npm.
  const interrupted = new Promise((resolve) => process.on('SIGINT', resolve));
  const drained = new Promise((resolve) => process.on('SIGTERM', resolve)).then(server.drain);
  console.log(`\nInktrack is running. Open http://localhost:${server.port}`);
  console.log(whereOthersJoin(options, server.port, options.lan ? lanAddresses() : []));
  console.log('Press Ctrl+C to stop.');
  await Promise.race([interrupted, drained]);
  await server.stop();
  process.exit();
}

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('serve the pages and the game on one port')
    .option('--port <n>', 'the port; 0 picks a free one', wholeNumberFrom(0, 65535), 2567)
    .option('--data <dir>', 'the data folder, with the recorded matches and your own "arenas"', 'inktrack-data')
    .option('--keep-practice <days>', 'how long practice runs are kept', wholeNumberFrom(1, 36_500), KEEP_PRACTICE_DAYS)
    .option(
      '--workers <n>',
      'how many tournament matches run at once (default: cores less two)',
      wholeNumberFrom(1, 64),
    )
    .option('--lan', 'let other machines on the network join')
    .option('--public-url <url>', 'the address to show in join links, behind a proxy or a host name', webAddress)
    .option('--behind-proxy', 'limit each visitor by the address that the proxy gives, not all by its own')
    .action(serve);
}
