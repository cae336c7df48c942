import { fileURLToPath } from 'node:url';
import { KEEP_PRACTICE_DAYS } from '@inktrack/protocol';
import type { Command } from 'commander';
import { addHostNames, hostName, oneOf, webAddress, wholeNumberFrom } from './arguments.ts';
import { LOG_FORMATS, LOG_LEVELS, logWriter } from './log-lines.ts';
import { databaseUrl, redisUrl, secret, takeVariables, unknownVariables } from './settings.ts';

interface ServeOptions {
  port: number;
  data: string;
  keepPractice: number;
  workers?: number;
  lan?: boolean;
  publicUrl?: string;
  behindProxy?: boolean;
  allowHosts?: string[];
  requestsPerSecond?: number;
  clusterAddress?: string;
  drain: number;
  logLevel: (typeof LOG_LEVELS)[number];
  logFormat?: (typeof LOG_FORMATS)[number];
}

function whereOthersJoin({ lan, publicUrl }: ServeOptions, port: number, addresses: string[]): string {
  if (publicUrl) return `Others join at ${publicUrl}`;
  const byNpm = process.env.npm_lifecycle_event === 'start' ? ' (npm start -- --lan)' : '';
  if (!lan) return `Only this computer can join. To let others in, add --lan${byNpm}.`;
  const urls = addresses.map((address) => `http://${address}:${port}`);
  return urls.length > 0
    ? `Others on this network join at ${urls.join(' or ')}`
    : 'This computer is on no network, so nobody else can join yet.';
}

async function serve(options: ServeOptions, command: Command): Promise<void> {
  const settings = {
    ...options,
    dataFolder: options.data,
    databaseUrl: databaseUrl(),
    redisUrl: redisUrl(),
    password: secret('INKTRACK_PASSWORD'),
    metricsToken: secret('INKTRACK_METRICS_TOKEN'),
    drainSeconds: options.drain,
    keepPracticeDays: options.keepPractice,
    pagesFolder: fileURLToPath(new URL('public', import.meta.url)),
    writeLog: logWriter(options.logFormat),
  };
  const { lanAddresses, openLogger, startServer } = await import('@inktrack/server');
  const logger = openLogger(settings);
  for (const name of unknownVariables(command)) logger.warn(`${name} is not a setting, and is ignored.`);
  const server = await startServer(settings);
  logger.info({ port: server.port, version: command.parent?.version() }, 'The server has started.');
  // Ctrl+C can arrive twice: from the terminal, and passed on by npm.
  const interrupted = new Promise((resolve) => process.on('SIGINT', resolve));
  const drained = new Promise((resolve) => process.on('SIGTERM', resolve)).then(() => {
    logger.info({ seconds: options.drain }, 'The server is draining.');
    return server.drain();
  });
  console.log(`\nInktrack is running. Open http://localhost:${server.port}`);
  console.log(whereOthersJoin(options, server.port, options.lan ? lanAddresses() : []));
  console.log('Press Ctrl+C to stop.');
  await Promise.race([interrupted, drained]);
  await server.stop();
  logger.info('The server has stopped.');
  process.exit();
}

export function addServeCommand(program: Command): void {
  const command = program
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
    .option('--allow-hosts <names>', 'the only host names that lead to the server, with commas', addHostNames)
    .option('--requests-per-second <n>', 'for each route, from one address (default: 500)', wholeNumberFrom(1, 1e6))
    .option('--cluster-address <host>', 'where other processes and the proxy reach this one', hostName)
    .option('--drain <seconds>', 'how long matches may play on after SIGTERM', wholeNumberFrom(0, 3600), 180)
    .option('--log-level <level>', LOG_LEVELS.join(', '), oneOf(LOG_LEVELS), 'warn')
    .option('--log-format <format>', 'json or text (default: text at a terminal)', oneOf(LOG_FORMATS))
    .addHelpText('after', '\nEach flag can also be a variable, such as INKTRACK_PUBLIC_URL. A flag wins.')
    .action(serve);
  takeVariables(command);
}
