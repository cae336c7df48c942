import { textOfBinary } from '@inktrack/formats';
import { expect, test } from 'vitest';
import { run } from './testing/run.ts';

test('a project’s files can be read, listed and measured', () => {
  const files = { 'data/légs.csv': 'å,1\nb,2\n' };
  const source =
    'import os\nprint(sorted(os.listdir()), os.listdir("data")[0], os.stat("data/légs.csv")[6], os.getcwd())\nprint(*open("./data/../data/légs.csv"), end="")';
  expect(run(source, { files }).output).toBe("['data', 'main.py'] légs.csv 9 /flash\nå,1\n b,2\n");
});

test('a binary file is read byte for byte', () => {
  const files = { 'path.bin': textOfBinary(Uint8Array.of(0, 255, 13, 10)) };
  expect(run('print(list(open("path.bin", "rb").read()))', { files }).output).toBe('[0, 255, 13, 10]\n');
});

test('written files last for the run, and no longer', () => {
  const source = `import os
print("log.txt" in os.listdir())
with open("log.txt", "w") as file: file.write("one two")
with open("log.txt", "a") as file: file.write(" three")
with open("log.txt", "r+b") as file:
    file.seek(4)
    file.write(b"TWO")
    print(file.tell(), file.seek(0, 2))
os.mkdir("old")
os.rename("log.txt", "old/log.txt")
print(open("/flash/old/log.txt").read())
os.remove("old/log.txt")
os.rmdir("old")
print(os.listdir())
open("log.txt", "w").close()`;
  for (const _ of [1, 2])
    expect(run(source)).toMatchObject({ error: null, output: "False\n7 13\none TWO three\n['main.py']\n" });
});

test('a module that the program writes can be imported', () => {
  expect(run('with open("/flash/made.py", "w") as file: file.write("x = 42")\nimport made\nprint(made.x)').output).toBe(
    '42\n',
  );
});

test('an entry in a folder imports its siblings, and then the project’s top', () => {
  const files = { 'runs/near.py': 'x = 1', 'far.py': 'x = 2\n1 / 0', 'runs/note.txt': 'hi' };
  const { output, error } = run('import near\nprint(near.x, open("note.txt").read())\nimport far', {
    entry: 'runs/one.py',
    files,
  });
  expect([output, error.match(/File .*/g)]).toEqual([
    '1 hi\n',
    ['File "one.py", line 3, in <module>', 'File "far.py", line 2, in <module>'],
  ]);
});

test('an import finds its file in another letter case, but only as a last resort', () => {
  const files = { 'Blue_Run.py': 'x = 1', 'Logging.py': 'import logging\ny = logging.INFO' };
  expect(run('import blue_run, Logging\nprint(blue_run.x, Logging.y)', { files }).output).toBe('1 20\n');
});

test.each([
  ['file = open("big", "w")\nwhile True: file.write("x" * 5000)', 'Errno 28|OSError: 28'],
  ['file = open("far", "w")\nfile.seek(2_000_000_000)\nfile.write("x")', 'Errno 28|OSError: 28'],
  ['for i in range(1000): open(str(i), "w").close()', 'Errno 28|OSError: 28'],
  ['import os\nos.remove("/lib/_boot.py")', 'EACCES'],
  ['import os\nos.rename("main.py", "/lib/x.py")', 'EACCES'],
  ['open("no/such.txt", "w")', 'ENOENT'],
])('%j is refused', (source, message) => {
  expect(run(source).error).toMatch(new RegExp(message));
});
