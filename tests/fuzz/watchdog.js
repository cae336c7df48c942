// A loop without end never lets its own thread report it, so this one does.
import { writeSync } from 'node:fs';
import { parentPort, workerData } from 'node:worker_threads';

let timer;
parentPort.on('message', (lastWords) => {
  clearTimeout(timer);
  timer = setTimeout(() => {
    writeSync(2, `${lastWords}\n`);
    process.kill(process.pid, 'SIGKILL');
  }, workerData.patienceMs);
});
