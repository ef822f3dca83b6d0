import { describe, expect, it } from 'vitest';
import { networkInput, readTable } from '../index';

const short = ({ edges }) =>
  edges.map(({ source, target, weight }) => `${source}>${target}${weight === undefined ? '' : `:${weight}`}`).join(' ');
const keys = ({ nodes }) => nodes.map(({ key }) => key).join(' ');

describe('edge lists', () => {
  it.each([
    ['source,target\na,b\nb,c', 'a>b b>c'],
    ['To;From;Count\nb;a;1,5\nc;b;2', 'a>b:1.5 b>c:2'],
    ['Id,Source,Target,Type,Weight\n0,1,2,Directed,4\n1,2,3,Directed,5', '1>2:4 2>3:5'],
    ['protein1 protein2 n\np q 1\nq r 2', 'p>q:1 q>r:2'],
    ['start date,end date,origin,destination\n2020-01-01,2020-01-02,a,b\n2020-01-03,2020-01-04,b,c', 'a>b b>c'],
    ['from,to\n0,1\n1,0', '0>1 1>0'],
    ['[{"from":"a","to":"b"},{"from":"b","to":"c"}]', 'a>b b>c'],
  ])('reads %j with no warning', (text, edges) => {
    const network = networkInput(readTable(text));
    expect([short(network), network.warnings]).toEqual([edges, []]);
    expect(networkInput(new TextEncoder().encode(text))).toEqual(network);
  });

  it.each([
    ['a,b\nb,c\nc,d', 'a>b b>c c>d'],
    ['a a\na b\nb c', 'a>a a>b b>c'],
    ['1 2\n2 3\n3 4\n4 1', '1>2 2>3 3>4 4>1'],
    ['0 1\n0 2\n1 2\n2 3', '0>1 0>2 1>2 2>3'],
    ['0 1\n1 2', '0>1 1>2'],
    ['a b 0.5\nb c 2\nc d 1\nd a 1', 'a>b:0.5 b>c:2 c>d:1 d>a:1'],
    ['1,2,7\n2,3,1\n3,4,1\n4,1,2', '1>2:7 2>3:1 3>4:1 4>1:2'],
    ['# Directed graph\n# Nodes: 3 Edges: 3\n# FromNodeId\tToNodeId\n0\t1\n0\t2\n1\t2', '0>1 0>2 1>2'],
    ["a b {'weight': 4}\nb c {'weight': 2}\nc d {'weight': 1}", 'a>b:4 b>c:2 c>d:1'],
    ['0 1 {}\n0 2 {}\n1 2 {}\n2 3 {}', '0>1 0>2 1>2 2>3'],
    ['[["a","b"],["b","d"],["d","e"]]', 'a>b b>d d>e'],
  ])('loses no edge of %j, which has no header', (text, edges) => {
    expect(short(networkInput(text))).toBe(edges);
    expect(short(networkInput(readTable(text)))).toBe(edges);
  });

  it('says when the first row may be an edge, and takes the answer', () => {
    expect(networkInput('a,b\nc,d\nd,e').warnings.join()).toMatch(/hasHeader option to false/);
    const told = networkInput('a,b\nc,d\nd,e', { hasHeader: false });
    expect([short(told), told.warnings]).toEqual(['a>b c>d d>e', []]);
  });

  it('keeps other fields and lone nodes, and counts what it cannot use', () => {
    const network = networkInput(readTable('source,target,distance,kind\na,b,2,road\nb,c,0,rail\nd,,,\nc,a,1,road'));
    expect(network.edges.slice(0, 2)).toEqual([
      { source: 'a', target: 'b', length: 2, kind: 'road' },
      { source: 'b', target: 'c', length: null, kind: 'rail' },
    ]);
    expect(keys(network)).toBe('a b c d');
    expect(network.warnings).toEqual([
      expect.stringMatching(/^1 row with a/),
      expect.stringMatching(/^1 edge had a len/),
    ]);
  });

  it("reads Gephi's direction, and obeys options", () => {
    const text = 'Source,Target,Type,Weight\na,b,Undirected,4';
    expect(networkInput(text).isDirected).toBe(false);
    expect(short(networkInput(text, { source: 'Target', target: 'Source', weight: null }))).toBe('b>a');
  });
});

describe('matrices', () => {
  it.each([
    [',a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0', 'a>b b>c', false],
    ['name,C,a,b\na,0,0,2\nb,3,0,0\nc,0,1,0', 'a>b:2 b>c:3 c>a:1', true],
    ['a,b,c,d\n0,1,0,0\n1,0,1,0\n0,1,0,0\n0,0,0,0', 'a>b b>c', false],
    ['0 1 0 0\n1 0 1 0\n0 1 0 1\n0 0 1 0', '0>1 1>2 2>3', false],
    ['[[0,1,0],[1,0,1],[0,1,0]]', '0>1 1>2', false],
    [',0,1,2\n0,0,1,0\n1,1,0,1\n2,0,1,0', '0>1 1>2', false],
    ['"","X1","X2","X3"\n"1",0,1,0\n"2",1,0,1\n"3",0,1,0', '1>2 2>3', false],
    ['"Al" "Cy"\n"Al" 0 2\n"Cy" 2 0', 'Al>Cy:2', false],
    [',Al.B,Cy\nAl B,0,2\nCy,2,0', 'Al B>Cy:2', false],
    [',a,b,c\na,,x,\nb,x,,x\nc,,x,', 'a>b b>c', false],
    [',a,b,c\na,-,,\nb,2,-,\nc,0,3,-', 'b>a:2 c>b:3', false],
    [',a,b,c\na,1,0.5,0\nb,0.5,1,-0.2\nc,0,-0.2,1', 'a>b:0.5 b>c:-0.2', false],
    [',a,b,c\na,2,1,0\nb,1,0,0\nc,0,0,0', 'a>a:2 a>b:1', false],
    [',a,b,c,Total\na,0,1,1,2\nb,1,0,0,1\nc,1,0,0,1\nTotal,2,1,1,4', 'a>b a>c', false],
    ['who,tea,golf\nann,1,0\nbo,1,1\ncy,0,1', 'ann>tea bo>tea bo>golf cy>golf', false],
    ['c,b,a,name\n0,1,0,a\n1,0,1,b\n0,1,0,c', 'a>b b>c', false],
    ['name,a,b,c,team\na,0,1,0,red\nb,1,0,1,red\nc,0,1,0,blue', 'a>b b>c', false],
    [',n1,n2,n3\nn1,0,1,0\nn2,0,0,1\nn3,1,0,0', 'n1>n2 n2>n3 n3>n1', true],
  ])('reads %j', (text, edges, isDirected) => {
    const network = networkInput(text);
    expect([short(network), network.isDirected]).toEqual([edges, isDirected]);
  });

  it('keeps a node with no edge, and obeys options', () => {
    const text = ',a,b,c\na,1,1,0\nb,1,1,0\nc,0,0,1';
    expect(keys(networkInput(text))).toBe('a b c');
    expect(short(networkInput(text, { isDirected: true, hasLoops: true }))).toBe('a>a a>b b>a b>b c>c');
  });
});

describe('JSON', () => {
  const ab = [{ id: 'a' }, { id: 'b' }];
  const link = { source: 'a', target: 'b' };
  it.each([
    ['d3', { nodes: ab, links: [link] }],
    ['d3 by index', { nodes: [{ name: 'a' }, { name: 'b' }], links: [{ source: 0, target: 1 }] }],
    ['a d3 simulation', { nodes: ab, links: [{ source: ab[0], target: ab[1] }] }],
    ['NetworkX', { directed: false, multigraph: false, graph: {}, nodes: ab, edges: [link] }],
    ['Cytoscape', { elements: { nodes: ab.map((data) => ({ data })), edges: [{ data: link }] } }],
    ["Cytoscape's list", [...ab, link].map((data) => ({ data }))],
    ['graphology', { nodes: [{ key: 'a', attributes: { label: 'A' } }, { key: 'b' }], edges: [link] }],
    ['vis.js', { nodes: ab, edges: [{ from: 'a', to: 'b' }] }],
    ['the JSON Graph Format', { graph: { nodes: { a: { label: 'A' }, b: {} }, edges: [link] } }],
    ['pairs', { nodes: ['a', 'b'], edges: [['a', 'b']] }],
    ['edges alone', { links: [link] }],
    ['neighbours', { a: ['b'], b: [] }],
  ])('reads %s, parsed or as text, and leaves it as it was', (_, json) => {
    const text = JSON.stringify(json, null, 1);
    for (const network of [networkInput(json), networkInput(text)])
      expect([short(network), keys(network), network.warnings]).toEqual(['a>b', 'a b', []]);
    expect(JSON.stringify(json, null, 1)).toBe(text);
  });

  it('keeps fields and direction', () => {
    const json = {
      directed: true,
      nodes: [{ id: 1, team: 'x' }, { id: 0 }],
      links: [{ source: 0, target: 1, value: 3 }],
    };
    expect({ ...networkInput(json) }).toEqual({
      nodes: [
        { key: '1', id: 1, team: 'x' },
        { key: '0', id: 0 },
      ],
      edges: [{ source: '0', target: '1', weight: 3 }],
      isDirected: true,
    });
  });

  it('keeps apart two nodes of one name that edges give by place', () => {
    expect(short(networkInput({ nodes: [{ name: 'a' }, { name: 'a' }], links: [{ source: 0, target: 1 }] }))).toBe(
      '0>1',
    );
  });
});

it('gives an empty network for a file with no rows', () => {
  for (const text of ['', 'source,target\n', 'a,b,c\n', '{"nodes":[],"links":[]}', '[]'])
    expect({ ...networkInput(text) }).toEqual({ edges: [], nodes: [] });
});

it.each([
  [{ nodes: ['a'], links: [{ source: 'a', target: 'zed' }] }, {}, /"zed", which is not among the nodes/],
  ['name\na\nb', {}, /two columns/],
  ['source,target\na,b', { source: 'from' }, /source must be one of the columns/],
  ['source,target\na,b', { layout: 'list' }, /layout must be/],
  ['0,1,0\n1,0,1\n0,1,0\n0,0,1', { layout: 'matrix' }, /4 rows and 3 columns/],
  [',a,b,c\na,0,1,0\nb,1,0,0\nb,0,0,1', {}, /"b" names two rows/],
  ['%%MatrixMarket matrix coordinate pattern\n3 3 2\n1 2\n2 3', {}, /Matrix Market/],
  ['digraph G {\n a -> b\n}', {}, /DOT/],
  [null, {}, /input must be/],
])('refuses %j with %j', (input, options, message) => {
  expect(() => networkInput(input, options)).toThrow(message);
});
