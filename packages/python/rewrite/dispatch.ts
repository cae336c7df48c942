import { isList, type List, listsIn, parse, print } from './syntax.ts';
import type { Wat } from './wat.ts';

/** The types of a function's parameters, and its `result` clause if it has one. */
interface Signature {
  parameters: string[];
  result: string;
}

function signatureOf(func: List): Signature {
  const clauses = (kind: string): List[] => listsIn(func).filter(([head]) => head === kind);
  return {
    parameters: clauses('param').flatMap(([, ...words]) => words.map(print).filter((word) => !word.startsWith('$'))),
    result: clauses('result').map(print).join(),
  };
}

/** Takes the arguments and then a place in the table. A place with no function of this signature traps, as it would there. */
function dispatcher(name: string, { parameters, result }: Signature, table: (string | undefined)[]): string {
  const callees = [...new Set(table)].filter((callee) => callee !== undefined);
  const blocks = callees.map((callee) => `block ${callee}`).reverse();
  const values = parameters.map((_, i) => `(local.get ${i})`).join(' ');
  return `(func ${name} (param ${parameters.join(' ')} i32) ${result}
    block $none ${blocks.join(' ')}
    (br_table ${table.map((callee) => callee ?? '$none').join(' ')} $none (local.get ${parameters.length}))
    ${callees.map((callee) => `end (call ${callee} ${values}) (return)`).join('\n')}
    end (unreachable))`;
}

/**
 * Turns each call through a table into a jump among direct calls. Every instance has its own copy of a table, which is
 * never in the processor's cache when its program's turn comes, whereas all of them share the code.
 */
export function removeTables(wat: Wat): void {
  const signatures = new Map<string, Signature>();
  for (const [, head] of wat.text.matchAll(/^ (?:\(import "\w+" "\w+" )?(\(func \$\S+?(?: \([^()]*\))*)\)*$/gm)) {
    const func = parse(`${head})`);
    signatures.set(print(func[1]), signatureOf(func));
  }
  const tables = new Map<string, string[]>();
  wat.edit(/^ \(elem .*\n/gm, (line) => {
    const [, , ...rest] = parse(line);
    const [table, offset] = listsIn(rest).map(([, value]) => print(value));
    const callees = rest.flatMap((word) => (isList(word) || word === 'func' ? [] : word));
    tables.set(table, [...Array<string>(Number(offset)).fill(''), ...callees]);
    return '';
  });
  wat.edit(/^ \(table .*\n/gm, () => '');

  const [first] = tables.keys();
  const dispatchers = new Map<string, [table: string, type: string]>();
  wat.edit(/\(call_indirect (?:(\$\S+) )?\(type (\S+)\)/g, (_, table = first, type) => {
    dispatchers.set(table + type, [table, type]);
    return `(call ${table + type}`;
  });
  for (const [name, [table, type]] of dispatchers) {
    const wanted = signatureOf(parse(wat.text.match(new RegExp(`^ \\(type \\${type} (.*)\\)`, 'm'))?.[1] ?? ''));
    const fits = (callee: string): boolean => JSON.stringify(signatures.get(callee)) === JSON.stringify(wanted);
    const callees = (tables.get(table) ?? []).map((callee) => (fits(callee) ? callee : undefined));
    wat.append(dispatcher(name, wanted, callees));
  }
}
