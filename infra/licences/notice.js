// What one third-party package must be passed on with.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** @typedef {{ name: string, version: string, licence: string, text: string }} Notice */

/** These ask no more than that their notices are passed on. */
const ALLOWED = [
  ...['0BSD', 'Apache-2.0', 'BlueOak-1.0.0', 'BSD-2-Clause', 'BSD-3-Clause', 'BSL-1.0'],
  ...['CC0-1.0', 'ISC', 'MIT', 'MIT-0', 'Unlicense', 'Zlib'],
];

/**
 * Brackets within an SPDX expression are not understood, and so are refused.
 * @param {string} expression
 */
function isAllowed(expression) {
  const flat = expression.replace(/^\((.*)\)$/, '$1');
  const choices = flat.includes('(') ? [] : flat.split(' OR ');
  return choices.some((choice) => choice.split(' AND ').every((id) => ALLOWED.includes(id)));
}

/** @param {string} path */
const read = (path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n').trimEnd();

/** @param {string} name */
export function keptText(name) {
  const path = join(import.meta.dirname, 'texts', `${name.replace('/', '+')}.txt`);
  return existsSync(path) ? read(path) : undefined;
}

/**
 * The package's licence files, or else the licence in its README, or else the standard text under its author's name.
 * @param {string} folder
 * @param {{ name: string, license: string, author?: string | { name: string } }} manifest
 */
function licenceText(folder, { name, license, author }) {
  /** @param {RegExp} pattern */
  const textsOf = (pattern) =>
    readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isFile() && pattern.test(entry.name))
      .map((entry) => entry.name)
      .sort()
      .map((file) => read(join(folder, file)));
  const inReadme = textsOf(/^readme/i)[0]?.match(
    /^Copyright .*\s+Permission is hereby granted[\s\S]*?SOFTWARE\.$/im,
  )?.[0];
  const holder = typeof author === 'object' ? author.name : author;
  const standard = keptText(license);
  const text =
    textsOf(/^(licen[cs]e|copying)/i).join('\n\n') ||
    inReadme ||
    (standard && `Copyright (c) ${holder || `the authors of ${name}`}\n\n${standard}`);
  return text && [text, ...textsOf(/^(notice|third.?party)/i)].join('\n\n');
}

/**
 * Fails unless the package in this folder has an allowed licence, with a text. A file in `texts` with its name comes first.
 * @param {string} folder
 * @returns {Notice}
 */
export function noticeOf(folder) {
  const manifest = JSON.parse(read(join(folder, 'package.json')));
  const { name, version, license: licence } = manifest;
  /** @param {string} fault */
  const refusal = (fault) => new Error(`${name} ${version} is bundled, but ${fault}. See docs/development.md.`);
  if (typeof licence !== 'string') throw refusal('its licence is unknown');
  if (!isAllowed(licence)) throw refusal(`its licence, ${licence}, is not on the allowed list`);
  const text = keptText(name) ?? licenceText(folder, manifest);
  if (!text) throw refusal('it has no licence text');
  return { name, version, licence, text };
}
