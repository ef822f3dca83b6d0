export * as charts from 'aquanim';
export * as core from 'aquanim/core';
export * as data from 'aquanim/data';
export * as exporters from 'aquanim/export';
export * as hooks from 'aquanim/hooks';
export * as testing from 'aquanim/testing';
