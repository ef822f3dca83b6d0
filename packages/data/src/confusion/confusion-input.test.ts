import csv from '#datasets/digits-predictions.csv?raw';
import { confusion } from 'aquanim/core';
import { describe, expect, test } from 'vitest';
import { confusionInput, readTable } from '../index';

const read = (text, options) => confusionInput(readTable(text), options);
const COUNTS = [
  [5, 1],
  [2, 7],
];

describe('5 cats right, 1 wrong, 2 dogs wrong and 7 right, from', () => {
  const pairs = (line) =>
    COUNTS.flatMap((row, i) => row.flatMap((n, j) => Array(n).fill(line(['cat', 'dog'][i], ['cat', 'dog'][j])))).join(
      '\n',
    );
  test.each(
    Object.entries({
      'two columns': `actual,predicted\n${pairs((a, p) => `${a},${p}`)}`,
      'two columns the other way round': `y_pred,y_true\n${pairs((a, p) => `${p},${a}`)}`,
      'two columns among others': `file,prediction,pred_prob,label\n${pairs((a, p) => `x.png,${p},0.9,${a}`)}`,
      'two columns with a probability for each class': `truth,pred,cat,dog\n${pairs((a, p) => `${a},${p},0.4,0.6`)}`,
      'two columns with no header': pairs((a, p) => `${a},${p}`),
      'counted pairs': 'Prediction,Reference,Freq\ncat,cat,5\ndog,cat,1\ncat,dog,2\ndog,dog,7',
      'a matrix': ',cat,dog\ncat,5,1\ndog,2,7',
      'columns in another order and case': ',Dog,Cat\ncat,1,5\ndog,7,2',
      'labels on the columns alone': 'cat,dog\n5,1\n2,7',
      'labels on the rows alone': 'cat,5,1\ndog,2,7',
      'labels on the right': 'dog,cat,class\n1,5,cat\n7,2,dog',
      "R's table": '"cat","dog"\n"cat",5,1\n"dog",2,7',
      "pandas' margins": 'actual,cat,dog,All\ncat,5,1,6\ndog,2,7,9\nAll,7,8,15',
      'totals first': ',Total,cat,dog\nTotal,15,7,8\ncat,6,5,1\ndog,9,2,7',
      'scores around it':
        ',cat,dog,Total,Recall,Remark\ncat,5,1,6,83%,ok\ndog,2,7,9,78%,ok\nTotal,7,8,15,,\nPrecision,71%,88%,,,',
      'sides in the labels': ',Predicted dog,Predicted cat\nActual cat,1,5\nActual dog,7,2',
      'predicted rows, by their labels': ',true_cat,true_dog\npred_cat,5,2\npred_dog,1,7',
      'predicted rows, by the corner': 'predicted \\ actual,cat,dog\ncat,5,2\ndog,1,7',
      'predicted rows, by the row above': ',Reference,\n,cat,dog\ncat,5,2\ndog,1,7',
      'a side in a column of its own': ',,Actual,\n,,cat,dog\nPredicted,cat,5,2\n,dog,1,7',
      "pandas' two axis names": 'Predicted,cat,dog\nActual,,\ncat,5,1\ndog,2,7',
      JSON: '{"labels":["cat","dog"],"matrix":[[5,1],[2,7]]}',
    }),
  )('%s', (_, text) => {
    expect(confusion(read(text))).toEqual({ labels: ['cat', 'dog'], counts: COUNTS, total: 15, skipped: 0 });
  });
});

test.each([
  '5,1\n2,7',
  '5 1\n2 7',
  '[[5, 1], [2, 7]]',
  '[[5 1]\n [2 7]]',
  '0,1\n5,1\n2,7',
  ',1,0\n0,1,5\n1,7,2',
  ',X0,X1\n0,5,1\n1,2,7',
  '5,1,6\n2,7,9\n7,8,15',
  'actual,0.0,1.0\n0,5,1\n1,2,7',
])('the classes of %j are 0 and 1', (text) =>
  expect(confusion(read(text))).toMatchObject({ labels: ['0', '1'], counts: COUNTS }),
);

test('the digits give the 745 right answers of 899 that scikit-learn counts', () => {
  const input = read(csv);
  const { counts, total } = confusion(input);
  expect([counts.reduce((sum, row, i) => sum + row[i], 0), total, input.warnings]).toEqual([745, 899, []]);
  expect(Object.keys({ ...input })).toEqual(['actual', 'predicted']);
});

test('a class that is never predicted, or never true, gets zeros', () => {
  const input = read('actual,a,b,d\na,1,2,3\nb,4,5,6\nc,7,8,9');
  expect(input).toEqual({
    labels: ['a', 'b', 'c', 'd'],
    rows: 'actual',
    matrix: [
      [1, 2, 0, 3],
      [4, 5, 0, 6],
      [7, 8, 0, 9],
      [0, 0, 0, 0],
    ],
  });
  expect(input.warnings).toEqual([expect.stringMatching(/"c", "d".*exclude option/)]);
  expect(read('actual,a,b,d\na,1,2,3\nb,4,5,6\nc,7,8,9', { exclude: ['c', 'd'] }).labels).toEqual(['a', 'b']);
});

test('classes may be named like scores, totals or missing values', () => {
  expect(read('actual,support,all,NA\nsupport,5,1,0\nall,2,7,1\nNA,0,1,9').labels).toEqual(['support', 'all', 'NA']);
  expect(read('actual,True,False\nFalse,1,5\nTrue,7,2').matrix).toEqual([
    [5, 1],
    [2, 7],
  ]);
});

test.each([
  [',cat,dog\ncat,5,1\ndog,2,7', /does not say.*rows option to "predicted"/],
  ['actual,cat,dog\ncat,0.8,0.2\ndog,0.25,0.75', /shares and not counts/],
  ['actual,predicted\n1,1\n2,2\n1,none', /1 row with a missing class/],
  ['actual,A,B\ncat,5,1\ndog,2,7', /matched by position/],
  ['actual,predicted\ncat,Cat\ndog,dog', /differ only in how they are typed/],
  ['actual,predicted\ndog,dog.\ndog,dog', /"dog", "dog." differ/],
  ['actual,predicted\ndog,ｄｏｇ\ndog,dog', /differ only/],
  ['actual,model a pred,model b pred\ncat,cat,dog\ndog,dog,dog', /"model b pred" would also do/],
])('%j comes with a warning', (text, warning) => expect(read(text).warnings).toEqual([expect.stringMatching(warning)]));

test('options override the guesses', () => {
  expect(confusion(read(',cat,dog\ncat,5,2\ndog,1,7', { rows: 'predicted' })).counts).toEqual(COUNTS);
  const input = read('a,b,w\nx,y,2\nx,y,3', { actual: 'b', predicted: 'a', weights: 'w' });
  expect(input).toEqual({ actual: ['y', 'y'], predicted: ['x', 'x'], weights: [2, 3] });
});

test.each([
  ['1,2,3\n4,5,6', '2 rows and 3 columns'],
  ['year,name\n2001,Chad\n2002,Peru', 'Set the actual and predicted options'],
  [',a,b\na,1,2\na,3,4\nb,5,6', /options?/],
])('%j is refused', (text, message) => expect(() => read(text)).toThrow(message));
