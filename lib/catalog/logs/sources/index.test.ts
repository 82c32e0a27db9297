import { stemmer } from 'stemmer';
import { describe, expect, it } from 'vitest';
import { parse } from '@/lib/languages/search/parse';
import { ACTIONS } from '../../actions';
import { Catalog } from '../../catalog';
import { logCatalog } from '../index';
import { sourceRows } from './index';

const { sources, attributes, concepts } = new Catalog(sourceRows);

const stems = (text) =>
  text
    .toLowerCase()
    .split(/[\s_-]+/)
    .map(stemmer)
    .join(' ');

function wordingsOf({ phrases = [], action, objects = [] }) {
  const pairs = objects.flatMap((object) =>
    ACTIONS[action].flatMap((verb) => [`${verb} ${object}`, `${object} ${verb}`]),
  );
  return [...phrases, ...pairs];
}

/** The wordings that more than one owner claims, from `[wording, owner]` pairs. */
function contested(claims) {
  const owners = new Map();
  for (const [wording, owner] of claims) {
    owners.set(stems(wording), new Set(owners.get(stems(wording))).add(owner));
  }
  return [...owners]
    .filter(([, claimants]) => claimants.size > 1)
    .map(([wording, claimants]) => `${wording}: ${[...claimants].join(' | ')}`);
}

const ownerOf = ({ source, query }) => (source ? `${source} ${query}` : 'a general concept');
const claimsOf = (rows) =>
  rows.flatMap((row) => wordingsOf(row).map((wording) => [wording, ownerOf(row)]));

const repeated = (names) => names.filter((name, index) => names.indexOf(name) !== index);

describe('sources', () => {
  it('have distinct ids', () => {
    expect(repeated(sources.map(({ id }) => id))).toEqual([]);
  });

  it('share no name', () => {
    const claims = sources.flatMap(({ id, label, synonyms }) =>
      [id, label, ...synonyms].map((name) => [name, id]),
    );
    expect(contested(claims)).toEqual([]);
  });

  it('exist wherever a row names one', () => {
    const named = [
      ...concepts.map((row) => row.source),
      ...attributes.flatMap((row) => row.sources),
    ];
    expect(named.filter((id) => !logCatalog.source(id))).toEqual([]);
  });
});

describe('attributes', () => {
  it('appear once in the whole catalog', () => {
    expect(repeated(logCatalog.attributes.map(({ name }) => name))).toEqual([]);
  });

  it('take no name that another attribute answers to', () => {
    const claims = logCatalog.attributes.flatMap(({ name, label, synonyms = [] }) =>
      [label, ...synonyms].map((wording) => [
        wording,
        attributes.some((row) => row.name === name) ? name : 'a general attribute',
      ]),
    );
    expect(contested(claims)).toEqual([]);
  });
});

describe('concepts', () => {
  it('have searches that parse', () => {
    expect(concepts.filter(({ query }) => parse(query).problems.length > 0)).toEqual([]);
  });

  it('search only attributes that the catalog knows for their source', () => {
    const unknown = concepts.flatMap(({ query, source }) =>
      (query.match(/@[\w.]+(?=:)/g) ?? []).filter((name) => {
        const attribute = logCatalog.attribute(name);
        return !attribute || attribute.sources?.includes(source) === false;
      }),
    );
    expect([...new Set(unknown)]).toEqual([]);
  });

  it('leave no bracket in their wording', () => {
    expect(concepts.flatMap(wordingsOf).filter((wording) => /[()]/.test(wording))).toEqual([]);
  });

  it('give a wording one meaning when no source is named', () => {
    expect(contested(claimsOf(logCatalog.concepts.filter((row) => !row.needsSource)))).toEqual([]);
  });

  it('give a wording one meaning within a source', () => {
    const clashes = sources.flatMap(({ id }) =>
      contested(claimsOf(concepts.filter((row) => row.source === id))),
    );
    expect(clashes).toEqual([]);
  });

  it('need the source for a general wording, but not for a distinctive one', () => {
    expect(concepts.filter(({ query }) => query === '@evt.name:CreateRole')).toEqual([
      expect.objectContaining({ action: 'create', objects: ['iam role'] }),
      expect.objectContaining({ action: 'create', objects: ['role'], needsSource: true }),
    ]);
    expect(
      concepts.find(({ objects }) => objects?.includes('iam role')).needsSource,
    ).toBeUndefined();
  });
});

it('links every row to a page of the Datadog documentation', () => {
  const strays = [...sources, ...attributes]
    .map(({ docs }) => docs)
    .filter((docs) => !/^https:\/\/docs\.datadoghq\.com\/[\w/-]+\/$/.test(docs));
  expect(strays).toEqual([]);
});
