// Holds webidl/ against the IDL of the standards.
import { fileURLToPath } from 'node:url';
import { parseAll } from '@webref/idl';
import { expect } from 'chai';
import { buildModel, readDefinitions } from '../../webidl/generator/model.js';
import { DIFFERENCES } from './differences.js';

const typeOf = ({ idlType, generic, nullable }) =>
  (typeof idlType === 'string' ? idlType : `${generic}<${idlType.map(typeOf)}>`).replace(/^USV/, 'DOM') +
  (nullable ? '?' : '');

function signatureOf(member) {
  if (member.type === 'const') return `= ${member.value.value}`;
  if (member.type === 'attribute') return (member.readonly ? 'readonly ' : '') + typeOf(member.idlType);
  const parameters = member.arguments.map((p) => typeOf(p.idlType) + (p.optional ? `=${p.default?.value ?? ''}` : ''));
  return `${member.special ?? ''} ${member.idlType ? typeOf(member.idlType) : ''}(${parameters})`;
}

/** By `Interface` and `Interface.member`. */
function factsOf({ interfaces }, names) {
  const facts = new Map();
  for (const { name, parent, members } of [...interfaces.values()].filter((type) => names.test(type.name))) {
    facts.set(name, `: ${parent}`);
    for (const member of members) {
      facts.set(`${name}.${member.name || member.special || member.type}`, signatureOf(member));
    }
  }
  return facts;
}

describe('the IDL', () => {
  it('differs from the standards only as listed', async () => {
    const all = await parseAll();
    const standards = ['SVG', 'svg-animations', 'svg-paths', 'filter-effects', 'css-masking', 'geometry'].flatMap(
      (name) => all[name],
    );
    const names = /^(SVG|DOM)/;
    const theirs = factsOf(buildModel(standards), names);
    const ours = factsOf(buildModel(readDefinitions(fileURLToPath(new URL('../../webidl', import.meta.url)))), names);
    const differing = [...new Set([...theirs.keys(), ...ours.keys()])].filter(
      (key) => theirs.get(key) !== ours.get(key),
    );
    const unexplained = differing.filter((key) => !DIFFERENCES.some(([pattern]) => pattern.test(key)));
    expect(unexplained.map((key) => `${key}: ${theirs.get(key)} / ${ours.get(key)}`)).to.eql([]);
    expect(DIFFERENCES.filter(([pattern]) => !differing.some((key) => pattern.test(key)))).to.eql([]);
  });
});
